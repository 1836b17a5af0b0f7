//! Says which friends a placed student goes with, and why they are apart from the others.

use super::obstacle::obstacle;
use crate::advice::{self, Obstacle, Separation};
use crate::cohort::{Cohort, Goal, Loads, Plan, SchoolIx, StudentIx};
use crate::language::{Message, all_of, any_of, msg};
use crate::placement::Decision;
use crate::report::words::labels::name_list;

/// The most schools that one sentence names.
const MOST_SCHOOLS: usize = 3;

/// Names the friends who are at the student's school, if there are any.
pub(super) fn together(
    cohort: &Cohort,
    plan: &Plan,
    student: StudentIx,
    most: usize,
) -> Option<Message> {
    let friends = cohort.friends_at_same_school(plan, student);
    let names = name_list(cohort, &friends, most);
    (!friends.is_empty()).then(|| msg!("reason-friends-there", names, count = friends.len()))
}

/// A question and its answer for each of the first `most` friends who are somewhere else.
pub(super) fn apart(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    loads: &Loads,
    student: StudentIx,
    most: usize,
) -> Vec<Message> {
    let mut friends = cohort.friends_of(student);
    friends.retain(|&friend| plan.school(friend) != plan.school(student));
    let mut answers = Vec::new();
    for &friend in friends.iter().take(most) {
        let name = cohort.students[friend].label();
        let question = match plan.school(friend) {
            Some(school) => {
                msg!("reason-friend-elsewhere", name, school = cohort.school_label(school))
            }
            None => msg!("reason-friend-unplaced", name),
        };
        let pair = [student, friend];
        let has_pin = pair.iter().any(|&one| cohort.students[one].pin.is_some());
        answers.push(question.followed_by(match advice::separation(cohort, plan, loads, pair) {
            Separation::NoCommonSchool => msg!("reason-friends-no-common-school", has_pin),
            Separation::NoRoomForBoth(schools) => {
                let labels = schools.iter().map(|&school| cohort.school_label(school));
                let schools = all_of(labels, MOST_SCHOOLS);
                msg!("reason-friends-no-room-for-both", schools)
            }
            Separation::Possible(schools) => {
                possible_schools(cohort, &schools).followed_by(what_decided(cohort, plan, decision))
            }
        }));
    }
    answers
}

fn possible_schools(cohort: &Cohort, schools: &[(SchoolIx, Option<Obstacle>)]) -> Message {
    let describe = |(school, why): &(SchoolIx, Option<Obstacle>)| match why {
        Some(why) => format!("{} ({})", cohort.school_label(*school), obstacle(cohort, why)),
        None => cohort.school_label(*school),
    };
    msg!("reason-friends-possible", schools = all_of(schools.iter().map(describe), MOST_SCHOOLS))
}

/// What a proof of the goal `together` says about any plan that joins one more pair.
fn what_decided(cohort: &Cohort, plan: &Plan, decision: &Decision) -> Message {
    if !cohort.goals().has(Goal::Together) {
        return msg!("reason-friends-goal-off", goal = Goal::Together.label());
    }
    if !decision.proven.contains(&Goal::Together) {
        return msg!("reason-friends-not-proven");
    }
    let earlier =
        decision.relevant_goals(cohort).into_iter().take_while(|&goal| goal != Goal::Together);
    let goals = any_of([Goal::Placed].into_iter().chain(earlier).map(Goal::label));
    let has_other_pairs = Goal::Together.measure(cohort, plan, None) > 0;
    msg!("reason-friends-cost", goals, has_other_pairs)
}
