//! Positions on the earth, and the distances between them.

const EARTH_RADIUS_KM: f64 = 6_371.0;
/// Coordinates are stored as integers so that they can be compared and hashed. One step is about a
/// centimetre.
const STEPS_PER_DEGREE: f64 = 1e7;

/// A latitude and a longitude, with north and east positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point {
    lat_steps: i32,
    lon_steps: i32,
}

impl Point {
    /// Takes degrees, and returns `None` if they are out of range.
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        let steps = |degrees: f64| (degrees * STEPS_PER_DEGREE).round() as i32;
        let is_in_range = lat.abs() <= 90.0 && lon.abs() <= 180.0;
        is_in_range.then(|| Self { lat_steps: steps(lat), lon_steps: steps(lon) })
    }

    /// The latitude and the longitude in degrees.
    pub fn degrees(self) -> [f64; 2] {
        [self.lat_steps, self.lon_steps].map(|steps| f64::from(steps) / STEPS_PER_DEGREE)
    }

    fn radians(self) -> [f64; 2] {
        self.degrees().map(f64::to_radians)
    }

    /// The great-circle distance by the haversine formula, rounded to whole kilometres.
    pub fn kilometres_to(self, other: Self) -> u32 {
        let [lat, lon] = self.radians();
        let [other_lat, other_lon] = other.radians();
        let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
        let central_haversine =
            haversine(other_lat - lat) + lat.cos() * other_lat.cos() * haversine(other_lon - lon);
        (2.0 * EARTH_RADIUS_KM * central_haversine.sqrt().min(1.0).asin()).round() as u32
    }

    /// The kilometres east and north of `origin`, in an equirectangular projection centred on it.
    pub fn offset_from(self, origin: Self) -> [f64; 2] {
        let [lat, lon] = self.radians();
        let [origin_lat, origin_lon] = origin.radians();
        let east = EARTH_RADIUS_KM * (lon - origin_lon) * origin_lat.cos();
        let north = EARTH_RADIUS_KM * (lat - origin_lat);
        [east, north]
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
