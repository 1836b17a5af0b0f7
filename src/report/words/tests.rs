//! Tests of the sentences that are read aloud, in English and in Slovak.

use std::fs;

use super::fairness::ExclusionReport;
use super::*;
use crate::advice::{Adviser, Extra, ExtraPlacesPlan, Remedy};
use crate::cohort::{Cell, Cohort, Goal, Plan, Seat, Slot, StudentIx};
use crate::input::{self, Source};
use crate::language::Language;
use crate::placement::{CauseDetail, Outcome, Request, solve};
use crate::sat::{Method, Step, StepResult, Stop};

fn read(source: &Source) -> Cohort {
    let cohort = input::read(source, &Default::default(), None, true).cohort;
    assert!(!cohort.students.is_empty());
    cohort
}

/// A cohort from the name and CSV text of each table.
fn cohort_of(tables: &[(&str, &str)]) -> Cohort {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in tables {
        fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
    }
    read(&Source { cohort: Some(folder.path().to_owned()), ..Source::default() })
}

fn solved(cohort: &Cohort) -> Outcome {
    solve(cohort, &Request::default(), &Stop::default()).unwrap()
}

/// The text in English and in Slovak.
fn in_both<T>(write: impl Fn() -> T) -> [T; 2] {
    Language::COMPLETE.map(|language| language.scope(&write))
}

fn seat(cohort: &Cohort, student: StudentIx, school: usize) -> (StudentIx, Seat) {
    (student, Seat { school, taught: cohort.students[student].subjects })
}

/// The remedy that asks a school for one more place in a subject.
fn one_more(
    cohort: &Cohort,
    school: usize,
    subject: &str,
    moves: Vec<(StudentIx, Seat)>,
) -> Remedy {
    let subject = cohort.subjects.iter().position(|name| name == subject).unwrap();
    let extra = vec![Extra { cell: Cell { school, slot: Slot::Subject(subject) }, add: 1 }];
    Remedy::Extra(ExtraPlacesPlan { extra, moves, least: 1 })
}

fn assert_lines(text: &str, lines: &[&str]) {
    for line in lines {
        assert!(text.lines().any(|own| own == *line), "{line}\nis not in\n{text}");
    }
}

#[test]
fn the_demo_is_explained_in_both_languages() {
    let (cohort, stop) = (read(&Source::default()), Stop::default());
    let outcome = solved(&cohort);
    let Outcome { plan, decision, .. } = &outcome;
    let adviser = Adviser::new(&cohort, plan, outcome.bound, 0, &stop);
    let causes = adviser.exclusion_causes(decision, CauseDetail::Goal);
    let exclusions = ExclusionReport::new(&cohort, causes, decision);
    let explanations = adviser.explain_all();
    let bottlenecks = advice::bottlenecks(&cohort, plan, &adviser);
    let [english, slovak] = in_both(|| {
        let mut lines = vec![headline(&cohort, &outcome, false)];
        lines.extend(goals::lines(&cohort, plan, decision));
        lines.extend(bottlenecks.iter().map(ToString::to_string));
        for explanation in &explanations {
            let student = explanation.student;
            lines.extend(advice::reason(&cohort, student, &explanation.reason, 6));
            lines.extend(exclusions.sentence(&cohort, student));
            for remedy in &explanation.remedies {
                lines.push(advice::remedy(&cohort, plan, student, remedy));
            }
        }
        lines.join("\n")
    });
    assert_lines(
        &english,
        &[
            "Placed 109/119, best possible",
            "71 students got their first choice, 9 their second and 5 a later one. The more \
             important goals allow no better choices overall.",
            "No school has more than 5 trainees. The more important goals do not allow a more even \
             spread.",
            "Geography is 3 places short: 38 students need it, and the 25 schools that could take \
             them offer 35.",
            "Another plan that places as many students has room for Adam Ďurica. But every such \
             plan takes a place from a student with priority or a lower number in the draw. Adam \
             Ďurica is number 114 of 119.",
            "Ask ZŠ Pažitná in Košice (055 000 0101) for a new Latin supervisor for 1 student. \
             A place in History is already free there. Then Katarína Šimková goes there. Nobody \
             else moves.",
        ],
    );
    assert_lines(
        &slovak,
        &[
            "Zaradení 109/119, najviac, ako sa dá",
            "Prvú voľbu má 71 študentov, druhú 9 a niektorú z ďalších 5. Dôležitejšie ciele \
             nedovoľujú celkovo lepšie vyhovieť voľbám.",
            "Z predmetu Geography chýbajú 3 miesta: 38 študentov potrebuje tento predmet, ale 25 \
             škôl, ktoré ich môžu prijať, ponúka len 35 miest.",
            "Z predmetu Biology chýba 1 miesto: 3 študenti potrebujú tento predmet, ale 2 školy, \
             ktoré ich môžu prijať, ponúkajú len 2 miesta.",
            "Požiadajte školu ZŠ Pažitná, Košice (055 000 0101) o nového cvičného učiteľa predmetu \
             Latin pre 1 študenta. Z predmetu History tam už voľné miesto je. Katarína Šimková tam \
             potom dostane miesto. Nikto iný sa nepresúva.",
        ],
    );
    let english_words = ["the", "and", "with", "for", "has", "school", "students", "place"];
    assert!(!slovak.split_whitespace().any(|word| english_words.contains(&word)), "{slovak}");
    assert!(!english.contains("  ") && !slovak.contains("  "));
}

#[test]
fn a_remedy_links_another_subject_to_the_one_that_is_lacking() {
    let cohort = cohort_of(&[
        (
            "students",
            "id,subject1,subject2,schools\nAdam,Geography,,K1\nEva,Geography,Art,K1|K2\n\
             Ivo,Art,Biology,K2|K3\n",
        ),
        ("schools", "id,Geography,Art,Biology\nK1,1,1,0\nK2,1,1,1\nK3,0,1,0\n"),
    ]);
    let plan: Plan = [seat(&cohort, 1, 0), seat(&cohort, 2, 1)].into_iter().collect();
    let moves = vec![seat(&cohort, 0, 0), seat(&cohort, 1, 1), seat(&cohort, 2, 2)];
    let remedy = one_more(&cohort, 2, "Biology", moves);
    assert!(remedy.works(&cohort, &plan));
    assert_eq!(
        in_both(|| advice::remedy(&cohort, &plan, 0, &remedy)),
        [
            "Ask K3 for a new Biology supervisor for 1 student. Ivo then moves to K3. This frees a \
             place in Art at K2 for Eva. Eva then moves to K2. This frees a place in Geography at \
             K1 for Adam. Then Adam goes to K1.",
            "Požiadajte školu K3 o nového cvičného učiteľa predmetu Biology pre 1 študenta. Ivo \
             potom prejde do školy K3. Tým sa v škole K2 uvoľní miesto z predmetu Art, ktoré \
             dostane Eva. Eva potom prejde do školy K2. Tým sa v škole K1 uvoľní miesto z predmetu \
             Geography, ktoré dostane Adam. Adam potom pôjde do školy K1.",
        ]
    );
}

#[test]
fn a_remedy_links_two_subjects_that_share_a_teacher() {
    let cohort = cohort_of(&[
        ("students", "id,subject1\nAdam,Geography\nEva,Biology\n"),
        ("teachers", "school,teacher,subjects,places\nK,Malá,Geography|Biology,1\n"),
    ]);
    let plan = cohort.with_supervisors([seat(&cohort, 1, 0)].into_iter().collect(), [None, None]);
    let remedy = one_more(&cohort, 0, "Biology", vec![seat(&cohort, 0, 0)]);
    assert!(remedy.works(&cohort, &plan));
    assert_eq!(
        advice::remedy(&cohort, &plan, 0, &remedy),
        "Ask K for 1 more Biology place (with Malá). Teachers at K share their places between \
         subjects, so this also makes room in Geography for Adam. Then Adam goes there. Nobody \
         else moves."
    );
}

#[test]
fn a_remedy_for_the_other_subject_says_that_the_short_one_has_room_there() {
    let cohort = cohort_of(&[
        ("students", "id,subject1,subject2\nAdam,Geography,Biology\nEva,Biology,\n"),
        ("schools", "id,Geography,Biology\nK,1,1\n"),
    ]);
    let plan = cohort.with_supervisors([seat(&cohort, 1, 0)].into_iter().collect(), [None, None]);
    let remedy = one_more(&cohort, 0, "Biology", vec![seat(&cohort, 0, 0)]);
    assert!(remedy.works(&cohort, &plan));
    let text = advice::remedy(&cohort, &plan, 0, &remedy);
    assert!(text.contains("A place in Geography is already free there. Then Adam"), "{text}");
}

#[test]
fn a_goal_that_decided_is_named_with_the_goals_before_it() {
    let cohort = cohort_of(&[
        ("students", "id,subject1,schools,priority\nAda,M,K1,\nBo,M,K2|K1,\nCy,M,K2,yes\n"),
        ("schools", "id,M\nK1,1\nK2,1\n"),
    ]);
    let (outcome, stop) = (solved(&cohort), Stop::default());
    let adviser = Adviser::new(&cohort, &outcome.plan, outcome.bound, 0, &stop);
    let causes = adviser.exclusion_causes(&outcome.decision, CauseDetail::Goal);
    let exclusions = ExclusionReport::new(&cohort, causes, &outcome.decision);
    let [english, slovak] = in_both(|| exclusions.sentence(&cohort, 1).unwrap());
    let earlier = Goal::Priority.label();
    let drawback = format!("goals ({earlier}) gives the students lower choices overall. So");
    assert!(english.contains(&drawback), "{english}");
    assert!(slovak.contains("), celkovo horšie vyhovuje voľbám študentov. Rozhodol"), "{slovak}");
}

#[test]
fn the_combinations_are_blamed_only_for_a_largest_plan() {
    let cohort = cohort_of(&[("students", "id,subject1\nAda,M\n"), ("schools", "id,M\nK,1\n")]);
    let (plan, stop) = (Plan::default(), Stop::default());
    let bottlenecks =
        advice::bottlenecks(&cohort, &plan, &Adviser::new(&cohort, &plan, 1, 0, &stop));
    assert_eq!(
        bottlenecks[0].to_string(),
        "The search did not work out why more students cannot be placed."
    );
}

#[test]
fn any_other_school_is_not_counted_as_a_choice() {
    let cohort = cohort_of(&[
        ("students", "id,subject1,schools\nAda,M,K1|any\nBo,M,K1|any\n"),
        ("schools", "id,M\nK1,1\nK2,1\n"),
    ]);
    let outcome = solved(&cohort);
    let lines = goals::lines(&cohort, &outcome.plan, &outcome.decision);
    let counts = "1 student got their first choice, 0 their second and 0 a later one. 1 is at a \
                  school that they did not name.";
    assert!(lines[0].starts_with(counts), "{lines:?}");
}

#[test]
fn the_sat_solver_is_credited_only_with_its_own_results() {
    let brief = |reached_by, ruled_out_by| {
        let step =
            |target, result, method| Step { goal: Goal::Placed.into(), target, result, method };
        let steps = [
            step(109, StepResult::Reached, reached_by),
            step(110, StepResult::Impossible, ruled_out_by),
        ];
        steps::count_in_brief(&steps, 109)
    };
    assert_eq!(
        brief(Method::Varisat, Method::DualBound),
        "The SAT solver placed 109 students. There are not enough places for 110."
    );
    assert_eq!(
        brief(Method::Search, Method::Varisat),
        "A direct search placed 109 students. The SAT solver proved that 110 cannot fit."
    );
    assert_eq!(steps::count_in_brief(&[], 1), "This plan places 1 student.");
}

#[test]
fn slovak_nouns_and_verbs_agree_with_their_number() {
    let cohort = read(&Source::default());
    let slovak_effect = |students: usize| {
        let plan: Plan = (0..students).map(|student| seat(&cohort, student, 0)).collect();
        Language::Slovak.scope(|| effect(&cohort, &Plan::default(), &plan).to_string())
    };
    assert_eq!(slovak_effect(1), "1 študent získava miesto.");
    assert_eq!(slovak_effect(3), "3 študenti získavajú miesto.");
    assert_eq!(slovak_effect(5), "5 študentov získava miesto.");

    let cohort = cohort_of(&[("students", "id,subject1\nAda,M\n"), ("schools", "id,M\nK,1\n")]);
    for (add, places) in [(1, "1 miesto"), (4, "4 miesta"), (22, "22 miest")] {
        let extra = Extra { cell: Cell { school: 0, slot: Slot::Subject(0) }, add };
        let calls =
            Language::Slovak.scope(|| advice::calls(&cohort, &[crate::advice::Ask::Places(extra)]));
        assert_eq!(calls[0].1, format!("M – {places} navyše"));
    }
}

#[test]
fn the_verdicts_fit_in_the_header() {
    for (placed, bound, keep) in [(1, 1, false), (1, 1, true), (1, 100_000, false)] {
        for text in in_both(|| verdict(placed, bound, keep)) {
            assert!(text.chars().count() <= 24, "{text}");
        }
    }
}
