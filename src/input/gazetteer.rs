//! The table of locations: which point a town's name stands for.

use std::collections::BTreeMap;

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::table::Table;
use crate::cohort::Point;
use crate::text::fold;

/// Rows of one name this near each other are one town's postal codes, unless their districts
/// differ.
const ONE_TOWN_KILOMETRES: u32 = 25;
/// Even in two districts, they are one town this near: a city may be several districts.
const ONE_CITY_KILOMETRES: u32 = 8;

struct Town {
    name: String,
    district: String,
    points: Vec<Point>,
}

impl Town {
    fn middle(&self) -> Point {
        let mean = |part: usize| {
            self.points.iter().map(|point| point.degrees()[part]).sum::<f64>()
                / self.points.len() as f64
        };
        Point::new(mean(0), mean(1)).unwrap_or(self.points[0])
    }
}

/// Each map is by the folded name.
#[derive(Default)]
pub struct Gazetteer {
    towns: BTreeMap<String, Vec<Town>>,
    /// "Košice" for "Košice 1" or "Košice-Juh", and postal codes. They serve where no town has the
    /// very name.
    wholes: BTreeMap<String, Vec<Town>>,
}

impl Gazetteer {
    pub fn read(&mut self, table: &Table, diagnostics: &mut Diagnostics) {
        for row in &table.rows {
            let [name, district, postcode] =
                [Field::Town, Field::District, Field::Postcode].map(|field| table.get(row, field));
            let Some(point) = table.point(row, diagnostics).filter(|_| !name.is_empty()) else {
                continue;
            };
            add(&mut self.towns, name, district, point);
            let whole = name
                .split(['-', '–'])
                .next()
                .unwrap_or(name)
                .trim_end_matches(|letter: char| letter.is_ascii_digit())
                .trim();
            let digits = postcode.replace(' ', "");
            // A spreadsheet takes a postal code for a number, and drops its leading zeros.
            for other in [whole, postcode, &digits, digits.trim_start_matches('0')]
                .into_iter()
                .filter(|other| !other.is_empty() && *other != name)
            {
                add(&mut self.wholes, other, "", point);
            }
        }
    }

    fn named(&self, key: &str) -> &[Town] {
        self.towns.get(key).or(self.wholes.get(key)).map_or(&[], Vec::as_slice)
    }

    pub fn knows(&self, name: &str) -> bool {
        !self.named(&fold(name)).is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.towns.values().map(|towns| towns[0].name.as_str())
    }

    /// For "040 01 Košice" or "Hlavná 1, Košice", if the postal code or the name at its end means
    /// one town.
    pub fn point_of_address(&self, address: &str) -> Option<Point> {
        let last = address.rsplit(',').next()?.trim();
        let name = last.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == ' ');
        let postcode = &last[..last.len() - name.len()];
        let only_town = |part: &str| {
            if let [only] = self.named(&fold(part)) { Some(only.middle()) } else { None }
        };
        only_town(name).or_else(|| only_town(postcode))
    }

    /// What to call each town of this name, if there are several.
    pub fn namesakes(&self, key: &str) -> Vec<String> {
        let towns = self.named(key);
        let label = |town: &Town| {
            let is_telling = !town.district.is_empty()
                && towns.iter().filter(|other| other.district == town.district).count() == 1;
            let [lat, lon] = town.points[0].degrees();
            if is_telling {
                format!("{} ({})", town.name, town.district)
            } else {
                format!("{} ({lat:.2} {lon:.2})", town.name)
            }
        };
        towns.iter().filter(|_| towns.len() > 1).map(label).collect()
    }

    /// By the key of every name that means one town.
    pub fn points(&self, aliases: &Aliases) -> BTreeMap<String, Point> {
        let mut points = BTreeMap::new();
        for key in self.towns.keys().chain(self.wholes.keys()) {
            match self.named(key) {
                [only] => drop(points.insert(key.clone(), only.middle())),
                several => points.extend(
                    self.namesakes(key)
                        .iter()
                        .zip(several)
                        .map(|(label, town)| (fold(label), town.middle())),
                ),
            }
        }
        let mut shared = Vec::new();
        for (key, means) in aliases.iter() {
            // The locations may list a town under either of its two names.
            let meant = fold(means);
            match (points.get(&meant), points.get(key)) {
                (Some(&point), _) => shared.push((key.to_owned(), point)),
                (None, Some(&point)) => shared.push((meant, point)),
                (None, None) => {}
            }
        }
        shared.sort_unstable();
        points.extend(shared);
        points
    }
}

fn add(towns: &mut BTreeMap<String, Vec<Town>>, name: &str, district: &str, point: Point) {
    let namesakes = towns.entry(fold(name)).or_default();
    let is_it = |town: &&mut Town| {
        let near =
            if town.district == district { ONE_TOWN_KILOMETRES } else { ONE_CITY_KILOMETRES };
        town.points[0].kilometres_to(point) <= near
    };
    // The last few are enough, as a town's rows stand together, and no name can then take long.
    match namesakes.iter_mut().rev().take(100).find(is_it) {
        Some(town) => town.points.push(point),
        None => namesakes.push(Town {
            name: name.to_owned(),
            district: district.to_owned(),
            points: vec![point],
        }),
    }
}
