//! The table of settings.

use super::findings::{Finding, Findings};
use super::table::Table;
use super::vocabulary::Field;
use crate::cohort::{Settings, TravelLimit, Unit};

/// A limit on travel that names its unit is added to `stated_units`, to be checked once the cohort's unit is known.
pub fn read_settings(table: &Table, stated_units: &mut Vec<(Unit, Finding)>, findings: &mut Findings) -> Settings {
    let [names, values] = [Field::Text, Field::Means].map(|field| table.column(field).unwrap_or(0));
    let mut settings = Settings::default();
    for row in &table.rows {
        let name = match Settings::name_for(row.at(names)) {
            Ok(name) => name,
            Err(why) => {
                findings.warn(table.at(row, names, format!("{why} The row is skipped.")));
                continue;
            }
        };
        if !settings.get(name).is_empty() {
            findings.warn(table.at(row, names, "is set further up, which is what counts."));
            continue;
        }
        if let Err(why) = settings.set(name, row.at(values)) {
            findings.fault(table.at(row, values, why));
        }
        if name == "max_travel"
            && let Ok(TravelLimit { unit: Some(unit), .. }) = TravelLimit::parse(row.at(values))
        {
            stated_units.push((unit, table.at(row, values, "")));
        }
    }
    settings
}
