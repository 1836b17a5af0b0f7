//! What every command starts from: the lists, the accepted work and the what-if flags.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{anyhow, bail};
use serde_json::json;

use super::args::{Common, Earlier, Grouping};
use super::output::{self, Progress};
use super::signals::{self, SecondInterrupt};
use super::status::{Reported, Status};
use super::what_if::{refusal, set_places};
use crate::cohort::{Cohort, Edit, Plan, Refusal, Sent, Setting};
use crate::controller::{self, Reviewed};
use crate::groups::{self, Formed};
use crate::input::{self, Diagnostic, ImportResult, Interpretation, Source};
use crate::placement::{self, Decision, Effort, Outcome, Rejected, Request};
use crate::report::{json, words};
use crate::rules;
use crate::sat::Stop;
use crate::text;
use crate::workspace::{self, State, Stored, Workspace};

const SHARE_FOR_ADVICE: f64 = 0.25;

pub struct Job<'a> {
    pub args: &'a Common,
    pub source: Source,
    pub cohort: Arc<Cohort>,
    pub interpretation: Interpretation,
    /// The state accepted in the TUI.
    pub accepted: Option<State>,
    /// The plan that was last sent out, or else the one that the accepted plan replaced.
    pub former: Option<Arc<Plan>>,
    pub refusals: BTreeSet<Refusal>,
    pub sent: Option<Arc<Sent>>,
    pub inputs: Vec<PathBuf>,
    pub separator: u8,
    pub seed: u64,
    pub stop: Stop,
    pub second_interrupt: SecondInterrupt,
}

pub struct Planned {
    pub outcome: Outcome,
    pub earlier: Option<Arc<Plan>>,
    /// Whether the bound holds only for plans that move nobody.
    pub keep: bool,
    /// Whether this is the accepted plan, unchanged.
    pub is_accepted: bool,
}

/// The lists, and the work that is stored with them. The error of that waits until the lists' own faults are told.
pub struct Opened {
    pub imported: ImportResult,
    stored: Result<Option<Stored>, String>,
}

pub fn read_lists(args: &Common, needs_schools: bool) -> anyhow::Result<Opened> {
    let source = args.lists.source();
    let Some(home) = source.home() else {
        bail!(
            "name a cohort: a folder of tables or a workbook. `praktika init DIR` writes one to try."
        );
    };
    let stored = if args.fresh { Ok(None) } else { workspace::read(&workspace::store_path(home)) };
    let known = stored.as_ref().ok().and_then(|stored| stored.as_ref()?.known_ids());
    let answers = source.stored_answers().map_err(|fault| refuse(&[fault]))?;
    let imported = input::read(&source, &answers, known.as_ref(), needs_schools);
    imported.report.warnings.iter().for_each(|warning| output::tell("warning", warning));
    Ok(Opened { imported, stored })
}

pub fn refuse(faults: &[Diagnostic]) -> anyhow::Error {
    faults.iter().for_each(|fault| output::tell("error", fault));
    Reported(Status::BadInput).into()
}

/// Each flag as it was typed, and its edit.
fn setting_flags(args: &Common) -> anyhow::Result<Vec<(String, Edit)>> {
    let mut edits = Vec::new();
    for typed in &args.setting {
        let (name, value) =
            typed.split_once('=').ok_or_else(|| anyhow!("--setting {typed}: write NAME=VALUE"))?;
        let setting = Setting::parse(name.trim())
            .map_err(|why| anyhow!("--setting {typed}: \"{name}\" {why}"))?;
        edits.push((format!("--setting {typed}"), Edit::setting(setting, value.trim())));
    }
    edits.extend(
        args.goals
            .iter()
            .map(|goals| ("--goals".to_owned(), Edit::setting(Setting::Goals, goals.trim()))),
    );
    Ok(edits)
}

impl<'a> Job<'a> {
    pub fn new(args: &'a Common) -> anyhow::Result<Self> {
        Self::from_lists(args, read_lists(args, true)?)
    }

    pub fn from_lists(
        args: &'a Common,
        Opened { imported, stored }: Opened,
    ) -> anyhow::Result<Self> {
        if !imported.report.faults.is_empty() {
            return Err(refuse(&imported.report.faults));
        }
        let source = args.lists.source();
        let stored = stored.map_err(|why| {
            anyhow!("{why}. It is left as it is; add --fresh to work from the lists alone.")
        })?;
        if let (Some(folder), Some(_), false) = (&source.cohort, &source.tables[0], args.fresh)
            && workspace::store_path(folder).exists()
        {
            output::tell(
                "note",
                "with --students, the work stored for the cohort as a whole is not used.",
            );
        }
        let (mut former, mut refusals, mut sent) = (None, BTreeSet::new(), None);
        let (mut cohort, mut accepted) = match stored {
            None => (Arc::new(imported.cohort), None),
            Some(stored) => {
                let (workspace, notes) = Workspace::restore(imported.cohort, &stored);
                refusals.clone_from(&workspace.refusals);
                sent.clone_from(&workspace.sent);
                if !workspace.draft.same_work(&workspace.baseline) {
                    output::tell("note", "the stored draft is not accepted, so it is not used.");
                }
                if workspace.accepted {
                    let edits = text::count(workspace.baseline.edits.len(), "edit");
                    output::tell(
                        "note",
                        format_args!("using the accepted plan and {edits}; --fresh ignores them."),
                    );
                    notes.iter().for_each(|note| output::tell("warning", note));
                    former = workspace.former_plan(&workspace.baseline.cohort);
                    (workspace.baseline.cohort.clone(), Some(workspace.baseline))
                } else {
                    (workspace.lists.cohort, None)
                }
            }
        };
        for setting in &args.set {
            set_places(Arc::make_mut(&mut cohort), setting)
                .map_err(|why| anyhow!("--set {setting}: {why}"))?;
        }
        for (flag, edit) in setting_flags(args)? {
            // An accepted plan still stands under a setting for the letters.
            let stood = accepted
                .as_mut()
                .filter(|state| !edit.affects_plan() && Arc::ptr_eq(&state.cohort, &cohort));
            if edit.value_in(&cohort).as_ref() != Some(&edit) {
                Arc::make_mut(&mut cohort).apply(&edit).map_err(|why| anyhow!("{flag}: {why}"))?;
                stood.into_iter().for_each(|state| state.cohort = cohort.clone());
            }
        }
        if let Some(edit) = args.seed.and_then(|seed| Edit::of_seed(&cohort, seed)) {
            Arc::make_mut(&mut cohort).apply(&edit).map_err(|why| anyhow!("--seed: {why}"))?;
        }
        for typed in &args.refused {
            refusals.insert(
                refusal(&cohort, typed).map_err(|why| anyhow!("--refused {typed}: {why}"))?,
            );
        }
        if args.no_substitution {
            Arc::make_mut(&mut cohort).substitution_off = true;
        }
        let stop = Stop::after(args.time_limit);
        let second_interrupt = signals::stop_on_interrupt(&stop)?;
        Ok(Self {
            args,
            seed: cohort.seed(args.seed),
            source,
            cohort,
            accepted,
            former,
            refusals,
            sent,
            interpretation: imported.interpretation,
            inputs: imported.files,
            separator: imported.separator,
            stop,
            second_interrupt,
        })
    }

    pub fn read_plan(&mut self, path: &Path, earlier: bool) -> anyhow::Result<Plan> {
        let (plan, warnings) =
            input::read_plan(path, &self.source, Arc::make_mut(&mut self.cohort), earlier)
                .map_err(|faults| refuse(&faults))?;
        warnings.iter().for_each(|warning| output::tell("warning", warning));
        Ok(plan)
    }

    /// Warns of pins outside lists, and ends the command if pins clash.
    pub fn require_sound_pins(&self) -> anyhow::Result<()> {
        let (cohort, plan) = (&*self.cohort, Plan::default());
        words::pin_warnings(cohort).iter().for_each(|warning| output::tell("warning", warning));
        let clashes = rules::pin_clashes(cohort);
        for clash in &clashes {
            let id = clash.cell().map_or("", |cell| &cohort.schools[cell.school].id);
            output::tell(
                "conflict",
                format_args!(
                    "{}. Remove a pin, or add a place at {id}.",
                    words::conflict(cohort, &plan, clash)
                ),
            );
        }
        if clashes.is_empty() {
            return Ok(());
        }
        if self.args.json {
            let reason = words::conflict(cohort, &plan, &clashes[0]);
            output::print_json(
                &json!({"possible": false, "reason": reason, "conflicts": json::conflicts(cohort, &plan, &clashes)}),
            )?;
        }
        Err(Reported(Status::NoOrConflicts).into())
    }

    pub fn solve(&self, request: Request) -> Result<Outcome, Rejected> {
        let mut progress = Progress::new();
        let effort = if self.args.thorough { Effort::Thorough } else { Effort::Usual };
        let request = Request { seed: self.seed, effort, ..request };
        placement::solve_with_progress(
            &self.cohort,
            &request,
            &self.stop,
            &mut |state, steps, _| {
                if self.args.verbose {
                    steps
                        .iter()
                        .for_each(|step| progress.tell("step", words::steps::placement_step(step)));
                }
                progress.show(state.placed, state.bound, || {
                    format!("{} placed, {}", state.placed, words::progress(state))
                });
            },
        )
    }

    /// The accepted plan while it stands; else the best plan, moving the fewest from any earlier one.
    pub fn plan(&mut self, flags: &Earlier, request: Request) -> anyhow::Result<Planned> {
        let from = flags.from.as_ref().map(|path| self.read_plan(path, true)).transpose()?;
        let accepted = self.accepted.as_ref().filter(|_| from.is_none());
        let earlier = from.map(Arc::new).or_else(|| accepted.map(|state| state.plan.clone()));
        if flags.keep && earlier.is_none() {
            bail!(
                "--keep needs a plan to keep: give --from PLAN.csv, or accept a plan on the full screen."
            );
        }
        let request = Request { earlier: earlier.as_deref(), keep: flags.keep, ..request };
        let unchanged = accepted.filter(|state| Arc::ptr_eq(&state.cohort, &self.cohort));
        let reviewed = controller::review(unchanged, request, |request| self.solve(request))?;
        if unchanged.is_some() && !flags.keep && !reviewed.stands {
            output::tell(
                "warning",
                "the accepted plan no longer suits the lists. This is a new one that moves the fewest.",
            );
        }
        if let Some(state) = accepted {
            self.warn_of_unused_seed(&state.decision, &reviewed);
        }
        Ok(Planned {
            outcome: reviewed.outcome,
            earlier,
            keep: flags.keep,
            is_accepted: reviewed.stands,
        })
    }

    /// Says so if there is a new lottery, and the accepted plan comes before it.
    fn warn_of_unused_seed(&self, accepted: &Decision, reviewed: &Reviewed) {
        let (draws_lots, seed) = (self.cohort.draws_lots(), self.seed);
        let is_new_lottery = if draws_lots {
            !accepted.was_drawn_with(seed)
        } else {
            self.is_seed_given() && seed != accepted.seed
        };
        let is_outranked =
            reviewed.stands || reviewed.outcome.decision.earlier_before_draw().is_some();
        if is_new_lottery && is_outranked {
            let advice = if draws_lots {
                "To draw afresh, give --goals with draw before moves, or press d on the full screen."
            } else {
                "--fresh plans from the lists alone."
            };
            output::tell(
                "warning",
                format_args!(
                    "the accepted plan comes before the lottery, so seed {seed} takes nobody's place. {advice}"
                ),
            );
        }
    }

    fn is_seed_given(&self) -> bool {
        let sets_seed = |typed: &String| {
            typed.split_once('=').is_some_and(|(name, _)| Setting::parse(name) == Ok(Setting::Seed))
        };
        self.args.seed.is_some() || self.args.setting.iter().any(sets_seed)
    }

    /// As `plan`, but a search that would use up the time limit leaves some of it for reasons and remedies.
    pub fn plan_to_advise_on(&mut self, flags: &Earlier) -> anyhow::Result<Planned> {
        let sooner = self.stop.sooner(|time_left| time_left.mul_f64(SHARE_FOR_ADVICE));
        let stop = std::mem::replace(&mut self.stop, sooner);
        let planned = self.plan(flags, Request::default());
        self.stop = stop;
        planned
    }

    /// The accepted groups, unless the flags ask for others.
    pub fn groups(&self, flags: &Grouping) -> (Formed, groups::GroupSettings) {
        let stored = self.accepted.as_ref().map(|state| state.group_settings).unwrap_or_default();
        let settings = groups::GroupSettings {
            objective: flags.objective.unwrap_or(stored.objective),
            sizes: flags.size.unwrap_or(stored.sizes),
        };
        let schedule = self.accepted.as_ref().and_then(|state| state.schedule.as_deref());
        let formed = match schedule.filter(|_| settings == stored) {
            Some(schedule) => {
                if self.is_seed_given() {
                    output::tell(
                        "note",
                        "the accepted groups stay as they are, whatever the seed.",
                    );
                }
                groups::assess(&self.cohort, settings, schedule, &self.stop)
            }
            None => groups::form(
                &self.cohort,
                settings,
                &schedule.cloned().unwrap_or_default(),
                self.seed,
                &self.stop,
            ),
        };
        if self.args.verbose {
            formed
                .steps
                .iter()
                .for_each(|step| output::tell("step", words::steps::group_step(step)));
        }
        (formed, settings)
    }
}
