//! Parses `--setting`, and `--goals`, which is short for the setting of that name.

use anyhow::{Context, anyhow};

use super::args::Common;
use crate::cohort::Setting;
use crate::language::msg;

pub struct SettingFlag {
    /// The flag as an error message quotes it.
    pub flag: String,
    pub setting: Setting,
    pub value: String,
}

pub fn setting_flags(args: &Common) -> anyhow::Result<Vec<SettingFlag>> {
    let mut flags = Vec::new();
    for typed in &args.setting {
        let flag = format!("--setting {typed}");
        let Some((name, value)) = typed.split_once('=') else {
            return Err(anyhow!(msg!("cli-setting-usage")).context(flag));
        };
        let setting = Setting::parse(name.trim()).with_context(|| flag.clone())?;
        flags.push(SettingFlag { flag, setting, value: value.trim().to_owned() });
    }
    if let Some(goals) = &args.goals {
        let value = goals.trim().to_owned();
        flags.push(SettingFlag { flag: "--goals".to_owned(), setting: Setting::Goals, value });
    }
    Ok(flags)
}
