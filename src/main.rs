fn main() -> std::process::ExitCode {
    praktika::run()
}
