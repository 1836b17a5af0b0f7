//! Work that must not hold up the screen.

use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use crate::advice::{Explanation, Purchase, SinglePlaces};
use crate::cohort::Schedule;
use crate::groups::{Formed, Visits};
use crate::placement::{Aim, Outcome, Progress};
use crate::sat::{Step, Stop};

pub enum Event {
    Input(crossterm::event::Event),
    /// With the signal that asked for it, if one did.
    Quit(Option<i32>),
    /// From the job with this number.
    Answer(u64, Answer),
    Stored,
}

pub enum Answer {
    Progress(Progress),
    /// The best plan so far of a search that goes on.
    Interim(Outcome),
    Planned(Result<Outcome, String>),
    Bound(usize, Vec<Step<Aim>>),
    Explained(Explanation),
    Bottlenecks(Vec<String>),
    Everyone(Purchase),
    SinglePlaces(SinglePlaces),
    Grouped(Grouped),
    Exported(Result<Export, String>),
}

pub struct Grouped {
    pub formed: Formed,
    pub visits: Vec<Visits>,
    pub baseline: Schedule,
}

#[derive(Clone)]
pub struct Export {
    pub folder: PathBuf,
    pub files: std::sync::Arc<Vec<(PathBuf, Vec<u8>)>>,
    /// Files in the way. Nothing is written while there are any.
    pub existing: usize,
}

type Job = Box<dyn FnOnce() + Send>;

/// One thread on which the newest job stops the running one and replaces any that waits.
pub struct Slot {
    jobs: Sender<Job>,
    events: Sender<Event>,
    stop: Stop,
    /// Answers with any other number are out of date. The slots count in separate ranges.
    number: u64,
}

impl Slot {
    pub fn new(range: u64, events: Sender<Event>) -> Self {
        let (jobs, waiting) = mpsc::channel::<Job>();
        std::thread::spawn(move || {
            while let Ok(job) = waiting.recv() {
                waiting.try_iter().last().unwrap_or(job)();
            }
        });
        Self { jobs, events, stop: Stop::default(), number: range << 48 }
    }

    pub fn start(&mut self, limit: Duration, job: impl FnOnce(&Stop, &dyn Fn(Answer)) + Send + 'static) {
        self.cancel();
        self.stop = Stop::after(limit);
        let (stop, events, number) = (self.stop.clone(), self.events.clone(), self.number);
        // Either send fails only while the program is ending.
        let _ =
            self.jobs.send(Box::new(move || job(&stop, &|answer| drop(events.send(Event::Answer(number, answer))))));
    }

    /// The job ends early, and its answer still counts.
    pub fn stop(&self) {
        self.stop.request();
    }

    pub fn cancel(&mut self) {
        self.stop();
        self.number += 1;
    }

    pub fn expects(&self, number: u64) -> bool {
        self.number == number
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.stop();
    }
}
