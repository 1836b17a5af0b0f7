//! Tests with input lists that are easy to misread. Each must be read as its author meant it, or
//! refused with a clear message.

use crate::support::{folder_with, placed_schools, read, run, run_json};

const IN_SABINOV: (&str, &str) = ("students", "id,subject1,home\na,M,Sabinov\n");
const TWO_TOWNS: (&str, &str) = ("schools", "id,town,M\nK1,Prešov,1\nK2,Košice,1\n");

#[test]
fn journeys_limits_hours_and_pay_may_have_units() {
    let lists = folder_with(&[
        IN_SABINOV,
        TWO_TOWNS,
        ("teachers", "school,teacher,subjects\nK1,Eva,M\nK2,Ivo,M\n"),
        ("travel", "from,to,minutes\nSabinov,Prešov,1 h 5 min\nSabinov,Košice,25 min\n"),
        ("settings", "setting,value\nhours,10 h\nrate,\"7,50 €\"\nmax_travel,1 h\n"),
    ]);
    let answer = run_json(lists.path(), "solve .", 0);
    assert_eq!(
        (placed_schools(&answer), answer["placements"][0]["travel"].as_u64()),
        (vec!["K2"], Some(25))
    );
    run_json(lists.path(), "export . --out out --format csv", 0);
    assert!(read(lists.path(), "out/statement.csv").contains(",10,7.5,75,"));
    assert!(
        run(lists.path(), "solve . --setting max_travel=30km").stderr.contains("is in kilometres")
    );
}

#[test]
fn degrees_may_have_compass_letters() {
    let lists = folder_with(&[
        ("students", "id,subject1,lat,lon\na,M,48.70N,21.20E\n"),
        ("schools", "id,M,lat,lon\nK1,1,48.70° N,21.20° W\nK2,1,48.80° N,21.20° E\n"),
    ]);
    let answer = run_json(lists.path(), "solve .", 0);
    assert_eq!(
        (placed_schools(&answer), answer["placements"][0]["travel"].as_u64()),
        (vec!["K2"], Some(11))
    );
}

#[test]
fn an_unknown_journey_is_never_preferred_to_a_known_one() {
    let in_minutes = ("travel", "from,to,minutes\nSabinov,Košice,55\n");
    let in_kilometres = ("locations", "name,lat,lon\nSabinov,49.1,21.1\nKošice,48.7,21.3\n");
    for distances in [in_minutes, in_kilometres] {
        let lists = folder_with(&[IN_SABINOV, TWO_TOWNS, distances]);
        assert_eq!(placed_schools(&run_json(lists.path(), "solve .", 0)), ["K2"]);
        let forced = run(lists.path(), "solve . --set K2:M=0");
        assert!(
            forced.stderr.contains("Prešov")
                && forced.stdout.contains("1 journey of unknown length, counted as"),
            "{}",
            forced.stdout
        );
    }
}

#[test]
fn missing_journeys_cost_one_warning_for_each_home() {
    let letters = ["a", "b", "c", "d", "e", "f", "g"];
    let schools: String =
        letters.iter().map(|letter| format!("K{letter},Town {letter},1\n")).collect();
    let lists = folder_with(&[
        ("students", "id,subject1,home\na,M,Sabinvo\nb,M,Sabinov\n"),
        ("schools", &format!("id,town,M\n{schools}")),
        ("travel", "from,to,minutes\nSabinov,Town a,5\n"),
    ]);
    let answer = run_json(lists.path(), "check .", 0);
    assert_eq!(answer["warnings"].as_array().unwrap().len(), 2);
    let first = answer["warnings"][0]["message"].as_str().unwrap();
    assert!(first.contains("Town e and other towns") && first.contains("Did you mean"), "{first}");
}

#[test]
fn an_alias_for_a_town_holds_in_every_table() {
    let lists = folder_with(&[
        ("students", "id,subject1,home,schools\na,M,SB,town:KE\n"),
        ("schools", "id,town,M\nK1,PO,1\nK2,Košice,1\n"),
        ("travel", "from,to,minutes\nSabinov,Prešov,5\nSB,KE,20\n"),
        ("aliases", "text,means\nPO,Prešov\nKE,Košice\nSB,Sabinov\nSabinov,K1\n"),
    ]);
    let answer = run_json(lists.path(), "solve .", 0);
    assert_eq!(
        (placed_schools(&answer), answer["placements"][0]["travel"].as_u64()),
        (vec!["K2"], Some(20))
    );
    let nearer = run_json(lists.path(), "solve . --set K2:M=0 --setting lists=wishes", 0);
    assert_eq!(nearer["placements"][0]["travel"], 5);
}

#[test]
fn a_home_may_be_any_text_that_the_travel_table_has() {
    let homes = ("students", "id,subject1,home\na,M,08301\n");
    let lists = folder_with(&[
        homes,
        TWO_TOWNS,
        ("travel", "from,to,minutes\n08301,Prešov,50\n08301,Košice,20\n"),
    ]);
    assert_eq!(run_json(lists.path(), "solve .", 0)["placements"][0]["travel"], 20);
}

#[test]
fn settings_journeys_and_locations_need_no_header() {
    for settings in [
        "lists,wishes\nrate,\"7,50\"\n",
        "rate;7,50\nlists;wishes\n",
        "goals;priority, draw, ranks\nlists;wishes\n",
    ] {
        let lists = folder_with(&[
            ("students", "id,subject1,schools\na,M,K1\nb,M,K1\n"),
            TWO_TOWNS,
            ("settings", settings),
        ]);
        assert_eq!(run_json(lists.path(), "solve .", 0)["placed"], 2, "{settings}");
    }
    let journeys = ("travel", "Sabinov,Košice,11\nSabinov,Prešov,50\n");
    let locations = ("locations", "Košice,48.8,21.2\nSabinov,48.7,21.2\nPrešov,49.0,21.2\n");
    let with_commas = ("locations", "Košice;48,8;21,2\nSabinov;48,7;21,2\nPrešov;49,0;21,2\n");
    for (name, table) in [journeys, locations, with_commas] {
        let lists = folder_with(&[IN_SABINOV, TWO_TOWNS, (name, table)]);
        assert_eq!(run_json(lists.path(), "solve .", 0)["placements"][0]["travel"], 11, "{name}");
    }
}

#[test]
fn a_setting_that_is_split_at_a_comma_is_refused() {
    let cases = [
        ("setting,value,note\nrate,7,50\n", "\"7,50\" is split"),
        ("setting,value,note\ngoals,draw,ranks\n", "\"draw,ranks\" is split"),
        ("setting,value,note\nrate,€7,50\n", "\"€7,50\" is split"),
        ("rate,7,50\n", "stands beyond the last column that has a header"),
    ];
    for (settings, message) in cases {
        let output =
            run(folder_with(&[IN_SABINOV, TWO_TOWNS, ("settings", settings)]).path(), "solve .");
        assert!(
            output.status == 2 && output.stderr.contains(message),
            "{settings}: {}",
            output.stderr
        );
    }
    let output = run(
        folder_with(&[IN_SABINOV, TWO_TOWNS, ("settings", "setting,value,2025\nrate,7,6\n")])
            .path(),
        "solve .",
    );
    assert!(output.status == 0 && output.stderr.contains("is read as 7"), "{}", output.stderr);
}

#[test]
fn a_sum_row_may_hold_averages() {
    let rows = [
        "Total,2,48.75,21.25\n",
        "Total,2,#DIV/0!,\nAverage,1,48.75°,21.25°\n",
        "Spolu,2,48.75,21.25\nK3,0,,\n",
    ];
    for rows in rows {
        let schools = format!("id,M,lat,lon\nK1,1,48.7,21.2\nK2,1,48.8,21.3\n{rows}");
        let lists =
            folder_with(&[("students", "id,subject1\na,M\nb,M\nc,M\n"), ("schools", &schools)]);
        assert_eq!(run_json(lists.path(), "solve .", 0)["placed"], 2, "{rows}");
    }
}

#[test]
fn a_remark_is_a_fault_and_does_not_switch_its_column_off() {
    let students = "id,subject1\na,D\nb,MA\n";
    let ticks = "Schule,Nachname,D,MA\nAlfa,Falk,x,\nAlfa,Gerber,,x\nBeta,Hain,x?,\n\
        Beta,Imhof,lieber nicht,x\n";
    let places =
        "Schule,Nachname,Fach,Plätze\nAlfa,Falk,D,2\nAlfa,Gerber,MA,0\nBeta,Hain,D,lieber nicht\n";
    let withdrawn = "id,subject1,abgemeldet\na,D,ja\nb,D,ja\nc,D,lieber nicht\n";
    let sound = "Schule,Nachname,Fach\nAlfa,Falk,D\n";
    for (students, teachers) in [(students, ticks), (students, places), (withdrawn, sound)] {
        let output =
            run(folder_with(&[("students", students), ("teachers", teachers)]).path(), "solve .");
        assert!(
            output.status == 2 && output.stderr.contains("\"lieber nicht\""),
            "{students}{teachers}{}",
            output.stderr
        );
    }
}

#[test]
fn a_form_that_was_sent_twice_is_reported() {
    let by_key = "Name,Subject,_id\nIda Marsh,M,7001\nJon Reed,M,7002\nJon Reed,M,7003\n";
    let by_time =
        "Sent,No.,Name,Subject\n2. 3. 2026 9:00,71,Jon Reed,M\n3. 3. 2026 8:00,75,Reed Jon,M\n";
    let by_spelling = "Name,Subject\nJon Reed,M\nBc. jon REED,M\n";
    for students in [by_key, by_time, by_spelling] {
        let output = run(folder_with(&[("students", students), TWO_TOWNS]).path(), "solve .");
        assert!(
            output.status == 0
                && output.stderr.contains("has the same name as the student on line"),
            "{students}{}",
            output.stderr
        );
    }
    let namesakes = "id,name,subject1\n1,Jon Reed,M\n2,Jon Reed,M\n";
    assert_eq!(
        run(folder_with(&[("students", namesakes), TWO_TOWNS]).path(), "solve .").stderr,
        ""
    );
}

#[test]
fn the_rounding_of_minutes_is_told_once() {
    let lists = folder_with(&[
        IN_SABINOV,
        TWO_TOWNS,
        ("travel", "from,to,minutes\nSabinov,Prešov,10.4\nSabinov,Košice,10.5\n"),
    ]);
    let output = run(lists.path(), "solve .");
    assert!(
        output.stderr.lines().count() == 1 && output.stderr.contains("\"10.4\" is rounded to 10"),
        "{}",
        output.stderr
    );
}

#[test]
fn a_row_of_column_sums_is_reported_whatever_its_label() {
    let students = ("students", "id,subject1\na,M\nb,F\n");
    for (label, message) in [
        ("Celkový počet", "looks like a total or a note under the table, so the row is skipped"),
        ("Všetky", "has the sums of the rows above"),
    ] {
        let schools = format!("name,town,M,F\nAlfa,Nitra,1,2\nBeta,Nitra,2,1\n{label},,3,3\n");
        let output = run(folder_with(&[students, ("schools", &schools)]).path(), "solve .");
        assert!(output.stderr.contains(message), "{label}: {}", output.stderr);
    }
}

#[test]
fn a_limit_on_travel_is_never_dropped_in_silence() {
    let journeys = ("travel", "from,to,minutes\nSabinov,Prešov,25\nSabinov,Košice,40\n");
    let worded = (
        "students",
        "id,subject1,home,max_travel\na,M,Sabinov,do 30 min\nb,M,Sabinov,max. 20 minút\n",
    );
    assert_eq!(
        placed_schools(&run_json(folder_with(&[worded, TWO_TOWNS, journeys]).path(), "solve .", 0)),
        ["K1"]
    );
    let in_hours = ("students", "id,subject1,home,Max. dochádzka (hod)\na,M,Sabinov,1\n");
    let printed = run(folder_with(&[in_hours, TWO_TOWNS, journeys]).path(), "solve .").stderr;
    assert!(
        printed.contains("only copied to the exports. Did you mean \"Max. dochádzka\"?"),
        "{printed}"
    );
}

#[test]
fn nobody_takes_an_unknown_journey_to_shorten_anothers() {
    let students = ("students", "id,subject1,home\na,M,Sabinov\nb,M,Lipany\n");
    let journeys =
        ("travel", "from,to,minutes\nSabinov,Prešov,30\nLipany,Prešov,5\nLipany,Košice,30\n");
    assert_eq!(
        placed_schools(&run_json(
            folder_with(&[students, TWO_TOWNS, journeys]).path(),
            "solve .",
            0
        )),
        ["K1", "K2"]
    );
}
