//! An index of the table of locations, which gives the point that a town's name stands for.
//!
//! A list of postal codes has many rows for one town, and different towns can have one name. Rows
//! with the same name are therefore grouped into towns by their distance from each other.

use std::collections::BTreeMap;

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::table::Table;
use crate::cohort::Point;
use crate::text::fold;

/// Rows with the same name and district are one town if they are at most this far apart.
const ONE_TOWN_KILOMETRES: u32 = 25;
/// Rows in different districts are still one town at this distance, as a city can span several
/// districts.
const ONE_CITY_KILOMETRES: u32 = 8;

struct Town {
    name: String,
    district: String,
    points: Vec<Point>,
}

impl Town {
    /// The mean of the town's points.
    fn centre(&self) -> Point {
        let mean = |part: usize| {
            self.points.iter().map(|point| point.degrees()[part]).sum::<f64>()
                / self.points.len() as f64
        };
        Point::new(mean(0), mean(1)).unwrap_or(self.points[0])
    }
}

/// Both maps go from a folded name to all the towns that have it.
#[derive(Default)]
pub struct Gazetteer {
    towns: BTreeMap<String, Vec<Town>>,
    /// Postal codes, and cities such as "Košice" that are listed only in parts ("Košice 1",
    /// "Košice-Juh"). They are used if no town has the name itself.
    other_names: BTreeMap<String, Vec<Town>>,
}

impl Gazetteer {
    /// Adds the rows of a table of locations.
    pub fn read(&mut self, table: &Table, diagnostics: &mut Diagnostics) {
        for row in &table.rows {
            let [name, district, postcode] =
                [Field::Town, Field::District, Field::Postcode].map(|field| table.get(row, field));
            let Some(point) = table.point(row, diagnostics).filter(|_| !name.is_empty()) else {
                continue;
            };
            add(&mut self.towns, name, district, point);
            let digits = postcode.replace(' ', "");
            // A spreadsheet takes a postal code for a number, and drops its leading zeros.
            let as_number = digits.trim_start_matches('0');
            for other in [city_of(name), postcode, &digits, as_number] {
                if !other.is_empty() && other != name {
                    add(&mut self.other_names, other, "", point);
                }
            }
        }
    }

    /// The towns with this folded name.
    fn named(&self, key: &str) -> &[Town] {
        self.towns.get(key).or(self.other_names.get(key)).map_or(&[], Vec::as_slice)
    }

    pub fn knows(&self, name: &str) -> bool {
        !self.named(&fold(name)).is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.towns.values().map(|towns| towns[0].name.as_str())
    }

    /// Locates an address such as "040 01 Košice" or "Hlavná 1, Košice", if the name or the postal
    /// code at its end means exactly one town.
    pub fn point_of_address(&self, address: &str) -> Option<Point> {
        let last = address.rsplit(',').next()?.trim();
        let name = last.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == ' ');
        let postcode = &last[..last.len() - name.len()];
        let only_town = |part: &str| {
            if let [only] = self.named(&fold(part)) { Some(only.centre()) } else { None }
        };
        only_town(name).or_else(|| only_town(postcode))
    }

    /// If several towns have this folded name, a label for each. The label adds the district if
    /// that tells the town apart, and otherwise the coordinates.
    pub fn namesakes(&self, key: &str) -> Vec<String> {
        let towns = self.named(key);
        if towns.len() < 2 {
            return Vec::new();
        }
        let label = |town: &Town| {
            let in_district = towns.iter().filter(|other| other.district == town.district);
            if !town.district.is_empty() && in_district.count() == 1 {
                format!("{} ({})", town.name, town.district)
            } else {
                let [lat, lon] = town.points[0].degrees();
                format!("{} ({lat:.2} {lon:.2})", town.name)
            }
        };
        towns.iter().map(label).collect()
    }

    /// The point of each unambiguous name, of each label from `namesakes`, and of each alias for
    /// one of those. The keys are folded.
    pub fn points(&self, aliases: &Aliases) -> BTreeMap<String, Point> {
        let mut points = BTreeMap::new();
        for key in self.towns.keys().chain(self.other_names.keys()) {
            let towns = self.named(key);
            if let [only] = towns {
                points.insert(key.clone(), only.centre());
            }
            for (label, town) in self.namesakes(key).iter().zip(towns) {
                points.insert(fold(label), town.centre());
            }
        }
        let mut aliased = Vec::new();
        for (key, means) in aliases.iter() {
            // The locations may list a town under either of its two names.
            let meant = fold(means);
            match (points.get(&meant), points.get(key)) {
                (Some(&point), _) => aliased.push((key.to_owned(), point)),
                (None, Some(&point)) => aliased.push((meant, point)),
                (None, None) => {}
            }
        }
        // The aliases come in no fixed order, and the result must not depend on it.
        aliased.sort_unstable();
        points.extend(aliased);
        points
    }
}

/// Adds the point to a nearby town of this name, or else starts a new town.
fn add(towns: &mut BTreeMap<String, Vec<Town>>, name: &str, district: &str, point: Point) {
    let namesakes = towns.entry(fold(name)).or_default();
    let is_same_town = |town: &&mut Town| {
        let near =
            if town.district == district { ONE_TOWN_KILOMETRES } else { ONE_CITY_KILOMETRES };
        town.points[0].kilometres_to(point) <= near
    };
    // A town's rows stand together, so it is enough to search the latest towns. The bound keeps a
    // file with one name on every row from taking quadratic time.
    match namesakes.iter_mut().rev().take(100).find(is_same_town) {
        Some(town) => town.points.push(point),
        None => namesakes.push(Town {
            name: name.to_owned(),
            district: district.to_owned(),
            points: vec![point],
        }),
    }
}

/// "Košice" for a part of the city such as "Košice 1" or "Košice-Juh".
fn city_of(name: &str) -> &str {
    let before_dash = name.split(['-', '–']).next().unwrap_or(name);
    before_dash.trim_end_matches(|letter: char| letter.is_ascii_digit()).trim()
}
