//! Finds the plan and the groups that a command reports on. The accepted ones are used while they
//! are still valid, so that the commands agree with the full screen.

use std::sync::Arc;

use anyhow::bail;

use super::args::{Earlier, Grouping};
use super::job::Job;
use super::output::{self, Prefix, Progress};
use crate::cohort::{Cohort, Plan, Schedule, Setting};
use crate::controller::{self, Reviewed};
use crate::groups::{self, GroupOutcome, GroupSettings};
use crate::language::{msg, tr};
use crate::placement::{self, Decision, Effort, Outcome, Rejected, Request};
use crate::report::words;

/// The share of the remaining time that `plan_to_advise_on` reserves for reasons and remedies.
const SHARE_FOR_ADVICE: f64 = 0.25;

pub struct Planned {
    pub outcome: Outcome,
    /// The plan that moves were counted against.
    pub earlier: Option<Arc<Plan>>,
    /// Whether the bound holds only for plans that move nobody.
    pub keep: bool,
    /// Whether this is the accepted plan, unchanged.
    pub is_accepted: bool,
}

impl Job<'_> {
    /// Runs one search with the job's seed, effort and time limit, and shows its progress.
    pub fn solve(&self, request: Request) -> Result<Outcome, Rejected> {
        let mut bar = Progress::new();
        let effort = if self.args.thorough { Effort::Thorough } else { Effort::Usual };
        let request = Request { seed: self.seed, effort, ..request };
        placement::solve_with_progress(&self.cohort, &request, &self.stop, &mut |now, steps, _| {
            if self.args.verbose {
                for step in steps {
                    bar.tell(Prefix::Step, words::steps::placement_step(step));
                }
            }
            let message =
                || tr!("cli-progress-placed", placed = now.placed, activity = words::progress(now));
            bar.show(now.placed, now.bound, message);
        })
    }

    /// Returns the accepted plan if it still stands. Otherwise it searches for a plan, counting
    /// moves against the plan given with `--from`, or else against the accepted one.
    pub fn plan(&mut self, flags: &Earlier, request: Request) -> anyhow::Result<Planned> {
        let (earlier, accepted) = match &flags.from {
            Some(path) => (Some(Arc::new(self.read_plan(path, true)?)), None),
            None => {
                let accepted = self.accepted.as_ref();
                (accepted.map(|state| state.plan.clone()), accepted)
            }
        };
        if flags.keep && earlier.is_none() {
            bail!(msg!("cli-keep-needs-plan"));
        }
        let request = Request { earlier: earlier.as_deref(), keep: flags.keep, ..request };
        // The accepted plan can stand only if no what-if flag has changed the cohort.
        let may_stand = accepted.filter(|state| Arc::ptr_eq(&state.cohort, &self.cohort));
        let reviewed = controller::review(may_stand, request, |request| self.solve(request))?;
        if may_stand.is_some() && !flags.keep && !reviewed.stands {
            output::tell(Prefix::Warning, msg!("cli-accepted-plan-outdated"));
        }
        if let Some(state) = accepted {
            self.warn_of_unused_seed(&state.decision, &reviewed);
        }
        warn_of_lifted_minimums(&self.cohort, &reviewed.outcome.plan);
        Ok(Planned {
            outcome: reviewed.outcome,
            earlier,
            keep: flags.keep,
            is_accepted: reviewed.stands,
        })
    }

    /// Like `plan`, but the search stops early enough to leave time for reasons and remedies.
    pub fn plan_to_advise_on(&mut self, flags: &Earlier) -> anyhow::Result<Planned> {
        let earlier_stop = self.stop.sooner(|time_left| time_left.mul_f64(SHARE_FOR_ADVICE));
        let full_stop = std::mem::replace(&mut self.stop, earlier_stop);
        let planned = self.plan(flags, Request::default());
        self.stop = full_stop;
        planned
    }

    /// Warns if a new seed or draw has no effect, because the accepted plan takes priority over it.
    fn warn_of_unused_seed(&self, accepted: &Decision, reviewed: &Reviewed) {
        let draws_lots = self.cohort.draws_lots();
        let seed = self.seed;
        let is_new_lottery = if draws_lots {
            !accepted.was_drawn_with(seed)
        } else {
            self.is_seed_given() && seed != accepted.seed
        };
        let is_outranked =
            reviewed.stands || reviewed.outcome.decision.earlier_before_draw().is_some();
        if !is_new_lottery || !is_outranked {
            return;
        }
        let advice = if draws_lots {
            msg!("cli-how-to-draw-again", key = 'd')
        } else {
            msg!("cli-how-to-plan-afresh")
        };
        output::tell(Prefix::Warning, msg!("cli-seed-not-used", seed).followed_by(advice));
    }

    /// Whether the command line has `--seed` or `--setting seed=N`.
    fn is_seed_given(&self) -> bool {
        let sets_seed = |typed: &String| {
            typed.split_once('=').is_some_and(|(name, _)| Setting::parse(name) == Ok(Setting::Seed))
        };
        self.args.seed.is_some() || self.args.setting.iter().any(sets_seed)
    }

    /// Returns the accepted groups, unless there are none or the flags ask for other settings. New
    /// groups are then formed around any locked ones.
    pub fn groups(&self, flags: &Grouping) -> (GroupOutcome, GroupSettings) {
        let accepted = self.accepted.as_ref();
        let accepted_settings = accepted.map(|state| state.group_settings).unwrap_or_default();
        let settings = GroupSettings {
            objective: flags.objective.unwrap_or(accepted_settings.objective),
            sizes: flags.size.unwrap_or(accepted_settings.sizes),
        };
        let form = |around| groups::form(&self.cohort, settings, around, self.seed, &self.stop);
        let no_groups = Schedule::default();
        let formed = match accepted.and_then(|state| state.schedule.as_deref()) {
            Some(schedule) if settings == accepted_settings => {
                if self.is_seed_given() {
                    output::tell(Prefix::Note, msg!("cli-accepted-groups-stay"));
                }
                groups::assess(&self.cohort, settings, schedule, &self.stop)
            }
            Some(schedule) => form(schedule),
            None => form(&no_groups),
        };
        if self.args.verbose {
            output::tell_each(Prefix::Step, formed.steps.iter().map(words::steps::group_step));
        }
        (formed, settings)
    }
}

pub fn warn_of_lifted_minimums(cohort: &Cohort, plan: &Plan) {
    let warnings = words::lifted_minimums(cohort, plan).into_iter();
    output::tell_each(Prefix::Warning, warnings.map(|(_, warning)| warning));
}
