pub fn run(_: crate::input::Source, _: u64, _: bool) -> anyhow::Result<()> {
    anyhow::bail!("the full screen is not built yet")
}
