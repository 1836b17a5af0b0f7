//! Creates each class's columns, and the row that gives each of its students exactly one of them.
//!
//! There is a column only for a seat that the class may take, which is how the model keeps to the
//! students' lists, exclusions, pins and subjects.
//!
//! With an earlier plan, a seat at a school where some members were gets a second column for those
//! who stay. The goal `moves` rewards that column, and a *stay row* limits it to their number.

use super::classes::classes;
use super::options::{ModelOptions, Requirement};
use super::types::{Class, Column, Model};
use crate::cohort::{Cohort, Loads, SchoolIx, Seat, Student, StudentIx, Subjects, lottery_number};
use crate::optimise::{Program, Range, Role, Row, Term};

impl<'a> Model<'a> {
    /// Builds the model. `add_constraints` adds the rows that tie the classes together, and is
    /// given the loads of the fixed seats. `rules::build_model` calls this with the rows of all
    /// rules.
    pub fn new(
        options: &ModelOptions<'a>,
        add_constraints: impl FnOnce(&mut Self, &Loads),
    ) -> Self {
        let cohort = options.cohort;
        // The schools get a lottery of their own, with another seed than the students'.
        let school_number = |id: &str| lottery_number(!options.seed, id);
        let mut builder = Builder {
            model: Self {
                options: *options,
                program: Program::default(),
                classes: Vec::new(),
                columns: Vec::new(),
                auxiliary: Vec::new(),
                share_columns: 0..0,
                ceilings: Vec::new(),
                minimums: Vec::new(),
                thresholds: Vec::new(),
            },
            fixed_loads: Loads::new(cohort, options.fixed),
            school_numbers: cohort.schools.iter().map(|school| school_number(&school.id)).collect(),
            stay_rows: Vec::new(),
        };
        for members in classes(options) {
            builder.add_class(members);
        }
        let mut model = builder.model;
        add_constraints(&mut model, &builder.fixed_loads);
        model.program.rows.extend(builder.stay_rows);
        model
    }
}

struct Builder<'a> {
    model: Model<'a>,
    fixed_loads: Loads,
    /// Each school's lottery number, which orders schools of the same rank.
    school_numbers: Vec<u64>,
    /// These rows are added to the program last, because the classes' rows must come first.
    stay_rows: Vec<Row>,
}

/// What a class's columns are made from.
struct ClassFacts {
    size: i64,
    own_subjects: Subjects,
    /// The combinations of subjects that its students may teach.
    variants: Vec<Subjects>,
    /// The members' schools in the earlier plan, sorted.
    earlier_schools: Vec<SchoolIx>,
    /// In a merged class, the schools that members exclude: sorted, and once for each such member.
    hidden_exclusions: Vec<SchoolIx>,
}

impl Builder<'_> {
    fn add_class(&mut self, members: Vec<StudentIx>) {
        let options = self.model.options;
        let cohort = options.cohort;
        let student = options.merged.student(cohort, members[0]);
        let requirement = (options.requirement)(members[0]);
        let own_subjects = in_order_of_names(cohort, student.subjects);
        let mut earlier_schools: Vec<SchoolIx> =
            members.iter().filter_map(|&member| options.earlier_school(member)).collect();
        earlier_schools.sort_unstable();
        let class = ClassFacts {
            size: members.len() as i64,
            own_subjects,
            variants: cohort.subject_variants(own_subjects),
            earlier_schools,
            hidden_exclusions: options.merged.hidden_exclusions(cohort, &members),
        };
        let first_column = self.model.columns.len();
        for (school, rank) in self.schools(student, requirement, &class.variants) {
            self.add_seats(&class, school, rank);
        }
        if matches!(requirement, Requirement::MayBePlaced | Requirement::MayAccompany) {
            self.model.add_column(Column::Unplaced { priority: student.priority }, class.size);
        }
        let columns = first_column..self.model.columns.len();
        let terms = columns.clone().map(|column| Term::new(column, 1)).collect();
        let range = Range::exactly(class.size);
        self.model.program.rows.push(Row { terms, range, role: Role::Class });
        let is_merged = !class.hidden_exclusions.is_empty();
        self.model.classes.push(Class { members, columns, is_merged });
    }

    /// The schools that the student may go to, each with its rank, best first.
    fn schools(
        &self,
        student: &Student,
        requirement: Requirement,
        variants: &[Subjects],
    ) -> Vec<(SchoolIx, usize)> {
        let cohort = self.model.cohort();
        let mut schools = match (student.pin, requirement) {
            (Some(only), _) | (None, Requirement::MustStayAt(only)) => {
                vec![(only, cohort.rank(student, only).unwrap_or(0))]
            }
            _ => cohort.acceptable_schools(student),
        };
        let may_add_places = self.model.options.extra_places.most > 0;
        schools.retain(|&(school, _)| {
            let school = &cohort.schools[school];
            !school.closed
                && (may_add_places || variants.iter().any(|taught| school.offers(taught)))
        });
        schools.sort_unstable_by_key(|&(school, rank)| (rank, self.school_numbers[school]));
        schools
    }

    /// Adds the class's columns at one school.
    fn add_seats(&mut self, class: &ClassFacts, school: SchoolIx, rank: usize) {
        let stayers = occurrences(&class.earlier_schools, school);
        let willing = class.size - occurrences(&class.hidden_exclusions, school);
        // A newcomer is a member who was not at this school in the earlier plan.
        let has_newcomers = stayers < class.size;
        let mut stay_terms = Vec::new();
        for &taught in &class.variants {
            let seat = Seat { school, taught };
            let most = self.room(seat).min(willing);
            if most <= 0 {
                continue;
            }
            let substitutions = taught.substitutions(class.own_subjects) as u8;
            let column = |stays| Column::Seat { seat, rank: rank as u32, substitutions, stays };
            if stayers > 0 {
                let stay_column = self.model.add_column(column(true), most.min(stayers));
                stay_terms.push(Term::new(stay_column, 1));
            }
            // A column for everybody is needed if the stayers cannot fill the seat. It is also
            // needed if the school has several seats for the class: the stayers might then fill one
            // of them, and leave the others to newcomers.
            if stayers < most || (has_newcomers && class.variants.len() > 1) {
                self.model.add_column(column(false), most);
            }
        }
        if has_newcomers && !stay_terms.is_empty() {
            let range = Range::up_to(stayers);
            self.stay_rows.push(Row { terms: stay_terms, range, role: Role::Limit });
        }
    }

    /// The most students who could take the seat, beside the fixed ones and with the extra places.
    fn room(&self, seat: Seat) -> i64 {
        let extra_places = self.model.options.extra_places;
        let mut room = i64::MAX;
        let mut full_cells = 0;
        for cell in seat.cells() {
            if let Some(free) =
                self.fixed_loads.free_ignoring_other_subjects(self.model.cohort(), cell)
            {
                room = room.min(i64::from(free) + i64::from(extra_places.most_at(cell)));
                full_cells += u32::from(free == 0);
            }
        }
        // One student needs an extra place in each full cell of the seat.
        if full_cells > extra_places.most { 0 } else { room }
    }
}

fn occurrences(sorted: &[SchoolIx], school: SchoolIx) -> i64 {
    let start = sorted.partition_point(|&other| other < school);
    let end = sorted.partition_point(|&other| other <= school);
    (end - start) as i64
}

/// The same subjects in an order that does not depend on how the input wrote them.
fn in_order_of_names(cohort: &Cohort, subjects: Subjects) -> Subjects {
    match *subjects {
        [first, second] if cohort.subjects[first] > cohort.subjects[second] => {
            Subjects::two(second, first)
        }
        _ => subjects,
    }
}
