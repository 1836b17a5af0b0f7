//! Tests of the office's rules: lists of choices, earlier placements, travel, goals and the draw.

use serde_json::{Value, json};

use crate::support::{cohort_folder, copy_of, placed_schools, read, run, run_json, write};

const SCHOOLS: &str = "id,type,town,M\nK1,basic,Nitra,1\nK2,basic,Levice,1\nK3,grammar,Zvolen,1\n";

#[test]
fn any_is_every_other_school_at_its_rank_unless_a_school_is_called_so() {
    let lists = cohort_folder("id,subject1,schools,exclude\na,M,any|K1,K2\n", SCHOOLS);
    assert_eq!(placed_schools(&run_json(lists.path(), "solve .", 0)), ["K3"]);
    let named =
        cohort_folder("id,subject1,schools\na,M,any\nb,M,any\nc,M,*\n", "id,M\nany,1\nK,2\n");
    assert_eq!(run_json(named.path(), "solve .", 0)["placed"], 2);
    run_json(named.path(), "export . --out out", 0);
    assert_eq!(run_json(named.path(), "solve out/cohort", 0)["placed"], 2);
    assert!(
        run(cohort_folder("id,subject1,exclude\na,M,any\n", SCHOOLS).path(), "solve .")
            .stderr
            .contains("would rule out every school")
    );
}

#[test]
fn a_list_that_is_a_wish_ends_in_any_school() {
    let lists = cohort_folder("id,subject1,schools\na,M,K1\nb,M,K1\n", SCHOOLS);
    assert_eq!(run_json(lists.path(), "solve .", 0)["placed"], 1);
    let answer = run_json(lists.path(), "solve . --setting lists=wishes", 0);
    assert_eq!([&answer["placed"], &answer["goals"]["rank_cost"]["value"]], [&json!(2), &json!(1)]);
    assert!(
        run(lists.path(), "solve . --setting lists=some")
            .stderr
            .contains("Write \"only\" for their chosen schools only, or \"wishes\"")
    );
}

#[test]
fn an_earlier_placement_rules_out_its_school_or_its_type() {
    let lists = cohort_folder("id,subject1,schools,previous\na,M,K1|K2|K3,K1|Closed\n", SCHOOLS);
    for (repeat, school) in [("school", "K2"), ("type", "K3"), ("nothing", "K1")] {
        assert_eq!(
            placed_schools(&run_json(
                lists.path(),
                &format!("solve . --setting repeat={repeat}"),
                0
            )),
            [school]
        );
    }
    write(lists.path(), "plan.csv", "student,school\na,K2\n");
    let checked = run(lists.path(), "check . --plan plan.csv --setting repeat=type");
    assert!(
        checked.stdout.contains("a may not go to K2 (earlier placement at such a school)"),
        "{}",
        checked.stdout
    );
    assert!(checked.stderr.contains("\"Closed\" is not in the school list"), "{}", checked.stderr);
    let stuck = cohort_folder("id,subject1,schools,previous\na,M,K1,K1\n", SCHOOLS);
    assert!(
        run(stuck.path(), "explain .")
            .stdout
            .contains("the rules do not allow it: K1 (earlier placement at this school).")
    );
}

const LOCATIONS: &str = "name,lat,lon\nNitra,48.31,18.09\nLevice,48.22,18.61\nZvolen,48.57,19.12\n";

#[test]
fn a_limit_on_travel_spares_named_schools_and_its_remedy_says_how_much_further() {
    let lists = cohort_folder(
        "id,subject1,home,max_travel,schools\na,M,Nitra,30,\nb,M,Nitra,30,\nc,M,Nitra,30,K3\n",
        SCHOOLS,
    );
    let dir = lists.path();
    write(dir, "locations.csv", LOCATIONS);
    let answer = run_json(dir, "solve .", 0);
    let journeys: Vec<&Value> =
        answer["placements"].as_array().unwrap().iter().map(|seat| &seat["travel"]).collect();
    assert_eq!(journeys, [0, 81]);
    assert!(run(dir, "explain .").stdout.contains("to travel 10 km further, 40 km in all."));
    run_json(dir, "export . --out out --format csv,letters", 0);
    assert_eq!(run_json(dir, "solve out/cohort", 0), answer);
    assert!(read(dir, "out/letters/students/student-c.html").contains("in a straight line"));
    write(dir, "plan.csv", "student,school\na,K2\n");
    assert!(
        run(dir, "check . --plan plan.csv")
            .stdout
            .contains("40 km from home, over their limit of 30")
    );
}

#[test]
fn an_unknown_journey_is_a_warning_and_under_a_limit_a_fault() {
    for (name, table, missing) in [
        ("locations.csv", LOCATIONS, "no coordinates for Šahy"),
        (
            "travel.csv",
            "from,to,minutes\nNitra,Šahy,70\nŠahy,Levice,35\n",
            "no minutes from Šahy to Zvolen",
        ),
    ] {
        let lists = cohort_folder("id,subject1,home\na,M,Šahy\n", SCHOOLS);
        write(lists.path(), name, table);
        let [free, by_flag] = ["", "--setting max_travel=60"]
            .map(|flag| run(lists.path(), &format!("solve . {flag}")));
        write(lists.path(), "settings.csv", "setting,value\nmax_travel,60\n");
        for (output, status) in [(free, 0), (by_flag, 2), (run(lists.path(), "solve ."), 2)] {
            assert!(
                output.status == status && output.stderr.contains(missing),
                "{}",
                output.stderr
            );
        }
    }
}

#[test]
fn postal_codes_are_read_as_downloaded_and_a_shared_name_is_asked_about() {
    let row = |code, name, district, lat| {
        format!("SK\t{code}\t{name}\tKraj\t1\t{district}\t2\t\t\t{lat}\t18.0\t4\n")
    };
    let codes = [
        row("949 01", "Nitra 1", "Nitra", 48.29),
        row("949 02", "Nitra 2", "Nitra", 48.31),
        row("111 11", "Lehota", "Sever", 48.4),
        row("222 22", "Lehota", "Juh", 48.0),
        row("333 33", "\"Dvor", "Juh", 48.0),
    ];
    let lists =
        cohort_folder("id,subject1,home,max_travel\na,M,Lehota,50\n", "id,town,M\nK,Nitra,1\n");
    let dir = lists.path();
    let mut archive = zip::ZipWriter::new(std::fs::File::create(dir.join("SK.zip")).unwrap());
    archive.start_file("SK.txt", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut archive, codes.concat().as_bytes()).unwrap();
    archive.finish().unwrap();
    assert!(
        run(dir, "solve .")
            .stderr
            .contains("Several towns are called \"Lehota\": Lehota (Sever) and Lehota (Juh).")
    );
    write(dir, "SK.txt", &codes.concat());
    for (home, travel) in [("Lehota (Sever)", 11), ("22222", 33)] {
        write(dir, "students.csv", &format!("id,subject1,home\na,M,{home}\n"));
        assert_eq!(run_json(dir, "solve .", 0)["placements"][0]["travel"], travel);
        assert_eq!(run_json(dir, "check .", 0)["warnings"], json!([]));
    }
}

#[test]
fn columns_that_hold_something_else_are_still_carried_along() {
    let students =
        "id,subject1,home,previous,max_travel,lat,lon\na,Lat,055 000 0101,passed,by bus,x,y\n";
    let lists = cohort_folder(students, "id,Lat\nK,1\n");
    let output = run(lists.path(), "export . --out out");
    assert_eq!(
        (output.status, output.stderr.matches("is only copied to the exports").count()),
        (0, 5),
        "{}",
        output.stderr
    );
    assert!(
        read(lists.path(), "out/students.csv").contains("K,,,,Lat,,055 000 0101,passed,by bus,x,y")
    );
}

#[test]
fn solve_says_who_loses_to_a_tie_break_and_a_draw_gives_each_a_reason() {
    let students = "id,subject1,schools,draw\nada,M,K2|K1,2\nboris,M,,3\ncyril,M,K2,1\ndana,F,,4\n";
    let lists = cohort_folder(students, "id,M,F\nK1,1,0\nK2,1,0\n");
    let dir = lists.path();
    let printed = run(dir, "solve .").stdout;
    assert!(
        printed.contains(
            "Other plans that place as many have room for 1 of the 2 unplaced students. \
             To draw lots instead, add: --goals priority,moves,draw,"
        ),
        "{printed}"
    );
    let answer = run_json(dir, "solve . --goals draw,ranks", 0);
    assert_eq!(
        [&answer["draw"], &answer["unplaced"]],
        [&json!(["cyril", "ada", "boris", "dana"]), &json!(["boris", "dana"])]
    );
    let reasons = run_json(dir, "explain . --goals draw", 0)["explanations"].clone();
    assert_eq!([&reasons[0]["decided_by"], &reasons[1]["decided_by"]], ["draw", "count"]);
    let text = reasons[0]["text"].as_str().unwrap();
    assert!(text.contains("a lower number in the draw. boris is number 3 of 4."), "{text}");
    run_json(dir, "export . --out out --goals draw --seed 7", 0);
    assert!(
        read(dir, "out/draw.csv").contains("3,boris,,3,,unplaced,7")
            && read(dir, "out/cohort/settings.csv").contains("seed,7")
    );
    for (goals, advice) in
        [("luck", "no goal called \"luck\""), ("draw,žreb", "\"žreb\" is named twice")]
    {
        assert!(run(dir, &format!("solve . --goals {goals}")).stderr.contains(advice));
    }
}

#[test]
fn short_lists_are_named_as_the_cause_where_wishes_would_seat_more() {
    let lists = cohort_folder("id,subject1,schools\na,M,K1\nb,M,K1\nc,M,K1\nd,M,K1\n", SCHOOLS);
    assert!(
        run(lists.path(), "solve .")
            .stdout
            .contains("2 more would fit if students could go to schools that they did not choose")
    );
    assert_eq!(run_json(lists.path(), "advise .", 0)["more_as_wishes"], 2);
    assert!(!run(lists.path(), "solve . --setting lists=wishes").stdout.contains("would fit"));
}

#[test]
fn the_load_is_even() {
    let lists =
        cohort_folder("id,subject1\n1,M\n2,M\n3,M\n4,M\n5,M\n6,M\n", "id,M\nK1,6\nK2,6\nK3,6\n");
    assert_eq!(
        run_json(lists.path(), "solve .", 0)["goals"]["load"],
        json!({"value": 12, "proven": true, "bound": 12})
    );
}

#[test]
fn the_next_term_has_the_edits_and_the_history_and_leaves_this_one_alone() {
    let term = copy_of("tests/fixtures/stored-format-1");
    let dir = term.path();
    let scratch = tempfile::tempdir().unwrap();
    let files = || ["praktika.json", "students.csv"].map(|name| read(dir, name));
    let before = files();
    let accepted = run_json(dir, "solve .", 0);
    let next = scratch.path().join("next");
    run_json(dir, &format!("next . {}", next.display()), 0);
    assert_eq!(files(), before);
    let students = read(&next, "students.csv");
    for seat in accepted["placements"].as_array().unwrap() {
        let row = students
            .lines()
            .find(|row| row.starts_with(seat["student"].as_str().unwrap()))
            .unwrap();
        let cells: Vec<&str> = row.split([',', ';']).collect();
        assert_eq!([cells[6], cells[9]], ["", seat["school"].as_str().unwrap()], "{row}");
    }
    let placements = run_json(&next, "solve .", 0)["placements"].as_array().unwrap().clone();
    let repeats = |seat: &Value| {
        accepted["placements"]
            .as_array()
            .unwrap()
            .iter()
            .any(|old| [&old["student"], &old["school"]] == [&seat["student"], &seat["school"]])
    };
    assert!(!placements.is_empty() && !placements.iter().any(repeats));
    write(scratch.path(), "old.csv", "student,school\n");
    for (args, advice) in [
        (
            format!("next . {0}/other --from {0}/old.csv", scratch.path().display()),
            "differs from the accepted plan",
        ),
        (format!("next . {}", next.display()), "not empty"),
        ("next . .".to_owned(), "never writes"),
        ("next . new --fresh".to_owned(), "press s"),
    ] {
        assert!(run(dir, &args).stderr.contains(advice), "{args}");
    }
}

#[test]
fn commas_in_the_cells_of_a_small_table_do_not_pass_for_its_separator() {
    let lists = cohort_folder("id,subject1,home\na,M,Nitra\n", "id,town,M\nK,Levice,1\n");
    write(lists.path(), "settings.csv", "setting;value\ngoals;priority, draw, ranks, travel\n");
    write(lists.path(), "travel.csv", "from;to;minutes\nNitra;Levice;35\na, b, c;d, e;1,5\n");
    let answer = run_json(lists.path(), "solve .", 0);
    assert_eq!([&answer["draw"], &answer["placements"][0]["travel"]], [&json!(["a"]), &json!(35)]);
}

#[test]
fn a_column_of_earlier_schools_counts_though_most_of_them_take_no_part() {
    for header in [
        "previous",
        "Previous school",
        "Předchozí škola",
        "Predchádzajúca škola",
        "Vorherige Schule",
    ] {
        let lists = cohort_folder(
            &format!("id,subject1,{header}\na,M,K1\nb,F,Old\nc,F,Shut\n"),
            "id,M,F\nK1,1,0\n",
        );
        assert_eq!(run_json(lists.path(), "solve .", 0)["placed"], 0, "{header}");
    }
}

#[test]
fn limits_may_name_their_unit_and_minutes_may_be_a_clock_time() {
    let lists = cohort_folder(
        "id,subject1,home,max_travel\na,M,Nitra,70 min\nb,M,Nitra,80 km\n",
        "id,town,M\nK,Levice,2\n",
    );
    write(lists.path(), "travel.csv", "from,to,minutes\nNitra,Levice,1:20\n");
    assert_eq!(run_json(lists.path(), "solve .", 0)["unplaced"], json!(["a"]));
    assert!(run(lists.path(), "solve .").stderr.contains("\"80 km\" is read as minutes"));
}

#[test]
fn a_table_of_travel_that_cannot_be_used_says_why() {
    for (table, cause) in [
        ("from,to,km\nNitra,Levice,40\n", "is not read. The header has no column \"minutes\""),
        ("from,to,minutes\nNitra,Levice,25:00\n", "No journey in this table"),
    ] {
        let lists = cohort_folder("id,subject1,home\na,M,Nitra\n", SCHOOLS);
        write(lists.path(), "travel.csv", table);
        assert!(run(lists.path(), "solve .").stderr.contains(cause), "{cause}");
    }
}

#[test]
fn a_home_may_be_an_address_or_a_postal_code_without_its_zero() {
    for home in ["4001", "040 01 Košice", "\"Hlavná 1, Košice\"", "\"Hlavná 1, 040 01 KE\""] {
        let lists = cohort_folder(
            &format!("id,subject1,home\na,M,{home}\n"),
            "id,lat,lon,M\nK,48.8,21.2,1\n",
        );
        write(lists.path(), "SK.txt", "SK\t040 01\tKošice\tKraj\t1\t\t\t\t\t48.7\t21.2\t4\n");
        assert_eq!(run_json(lists.path(), "solve .", 0)["placements"][0]["travel"], 11, "{home}");
        assert!(run(lists.path(), "check .").stdout.contains("no header"));
    }
}

#[test]
fn slips_in_towns_and_coordinates_are_pointed_out() {
    let lists = cohort_folder(
        "id,subject1,home,lat,lon\na,M,Nitar,,\nb,M,,18.09,48.31\nc,M,,0,0\n",
        SCHOOLS,
    );
    write(lists.path(), "locations.csv", LOCATIONS);
    let printed = run(lists.path(), "solve .").stderr;
    assert!(
        printed.contains("Did you mean \"Nitra\"? a lives there.")
            && printed.contains("of b and c are"),
        "{printed}"
    );
    assert!(
        run(lists.path(), "solve . --goals none,draw")
            .stderr
            .contains("both goals and the word \"none\"")
    );
}

#[test]
fn the_summary_says_where_the_draw_or_a_journey_does_not_count() {
    let lists =
        cohort_folder("id,subject1,home,draw\na,M,Šahy,1\nb,M,Šahy,2\n", "id,town,M\nK,Nitra,1\n");
    let dir = lists.path();
    write(dir, "locations.csv", LOCATIONS);
    let printed = run(dir, "solve .").stdout;
    assert!(
        printed.contains("The column \"draw\" is not used")
            && printed.contains("1 journey of unknown length, counted"),
        "{printed}"
    );
    write(dir, "plan.csv", "student,school\nb,K\n");
    for (goals, is_kept) in [("moves,draw", true), ("draw,moves", false)] {
        run_json(dir, &format!("export . --out out --force --from plan.csv --goals {goals}"), 0);
        let summary = read(dir, "out/summary.csv");
        assert!(summary.contains("the office's own order decides"), "{summary}");
        assert_eq!(summary.contains("the earlier plan came before the draw"), is_kept);
        assert_eq!(read(dir, "out/draw.csv").contains("Had a place"), is_kept);
    }
}

#[test]
fn the_next_term_counts_only_listed_schools_and_warns_of_old_draw_numbers() {
    let lists = cohort_folder("id,subject1,draw\na,M,1\nb,M,2\n", SCHOOLS);
    let next = tempfile::tempdir().unwrap();
    write(lists.path(), "plan.csv", "student,school\na,K1\nb,Shut\n");
    let printed =
        run(lists.path(), &format!("next . {} --from plan.csv", next.path().display())).stdout;
    assert!(
        printed.contains("with 1 placement from this term recorded as earlier practice")
            && printed.contains("Give it new numbers"),
        "{printed}"
    );
}
