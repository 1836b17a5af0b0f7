//! The flags that name a school's places.

use anyhow::{Context, anyhow, bail};

use crate::cohort::{Cell, Cohort, Edit, Refusal, Slot};
use crate::input::{self, Directory};
use crate::text::number;

pub fn set_places(cohort: &mut Cohort, setting: &str) -> anyhow::Result<()> {
    let parts = setting
        .rsplit_once('=')
        .and_then(|(cell, places)| Some((cell.rsplit_once(':')?, places.trim())));
    let ((school, subject), places) =
        parts.context("write it as SCHOOL:SUBJECT=N, such as K07:Geography=2.")?;
    let school = Directory::new(&cohort.schools)
        .school(school.trim())
        .map_err(|(typed, why)| anyhow!("\"{typed}\" {why}"))?;
    let places = number::places(places).map_err(|why| anyhow!("\"{places}\" {why}"))?;
    let edit = match cohort.subject_or_column(subject) {
        Ok(name) => match cohort.find_subject(name) {
            Some(subject) => {
                Edit::capacity(cohort, Cell { school, slot: Slot::Subject(subject) }, places)
            }
            None => {
                let school = cohort.schools[school].id.clone();
                Edit::Places {
                    school,
                    subject: name.to_owned(),
                    places: places.unwrap_or(0),
                    added: 0,
                }
            }
        },
        Err(_) if input::means_total(subject) => {
            Edit::capacity(cohort, Cell { school, slot: Slot::Total }, places)
        }
        Err(why) => bail!("\"{subject}\" {why}"),
    };
    cohort.apply(&edit).map_err(|why| anyhow!(why))
}

pub fn refusal(cohort: &Cohort, typed: &str) -> anyhow::Result<Refusal> {
    let directory = Directory::new(&cohort.schools);
    // A school's name may have a colon of its own.
    let parts = typed.rsplit_once(':').filter(|_| directory.school(typed.trim()).is_err());
    let (school, subject) =
        parts.map_or((typed, None), |(school, subject)| (school, Some(subject)));
    let school =
        directory.school(school.trim()).map_err(|(typed, why)| anyhow!("\"{typed}\" {why}"))?;
    let known = |subject: &str| match cohort.subject_or_column(subject) {
        Ok(name) => Ok(name.to_owned()),
        Err(_) if input::means_total(subject) => Ok(cohort.slot_name(Slot::Total).to_owned()),
        Err(why) => Err(anyhow!("\"{subject}\" {why}")),
    };
    Ok(Refusal {
        school: cohort.schools[school].id.clone(),
        subject: subject.map(known).transpose()?,
    })
}
