//! Positions on the earth.

const EARTH_RADIUS: f64 = 6_371.0;
/// Whole numbers can be compared and hashed, and these are a centimetre apart.
const STEPS_PER_DEGREE: f64 = 1e7;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point([i32; 2]);

impl Point {
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        let steps = |degrees: f64| (degrees * STEPS_PER_DEGREE).round() as i32;
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then(|| Self([steps(lat), steps(lon)]))
    }

    /// Latitude and longitude.
    pub fn degrees(self) -> [f64; 2] {
        self.0.map(|steps| f64::from(steps) / STEPS_PER_DEGREE)
    }

    /// Along a great circle.
    pub fn kilometres_to(self, other: Self) -> u32 {
        let [[lat, lon], [other_lat, other_lon]] =
            [self, other].map(|point| point.degrees().map(f64::to_radians));
        let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
        let half =
            haversine(other_lat - lat) + lat.cos() * other_lat.cos() * haversine(other_lon - lon);
        (2.0 * EARTH_RADIUS * half.sqrt().min(1.0).asin()).round() as u32
    }

    /// Kilometres east and north of `origin`, as on a flat map of the land around it.
    pub fn offset_from(self, origin: Self) -> [f64; 2] {
        let [[lat, lon], [origin_lat, origin_lon]] =
            [self, origin].map(|point| point.degrees().map(f64::to_radians));
        [EARTH_RADIUS * (lon - origin_lon) * origin_lat.cos(), EARTH_RADIUS * (lat - origin_lat)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distances_are_along_a_great_circle() {
        let point = |lat, lon| Point::new(lat, lon).unwrap();
        assert_eq!(point(0.0, 0.0).kilometres_to(point(0.0, 180.0)), 20_015);
        assert_eq!(point(60.0, 179.5).kilometres_to(point(60.0, -179.5)), 56);
        assert_eq!([Point::new(91.0, 0.0), Point::new(f64::NAN, 0.0)], [None; 2]);
    }
}
