//! Runs work on several cores, with results that do not depend on how many there are. Each thread
//! has the caller's language.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, ScopedJoinHandle};

use crate::language::Language;

const MOST_THREADS: usize = 4;

/// Waits for the thread's result. If the thread has panicked, the panic continues on this thread.
fn join<R>(handle: ScopedJoinHandle<R>) -> R {
    handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Runs `first` on this thread and `second` on another at the same time, and returns both results.
pub fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl FnOnce() -> B + Send) -> (A, B) {
    let language = Language::current();
    thread::scope(|scope| {
        let handle = scope.spawn(move || language.scope(second));
        (first(), join(handle))
    })
}

/// Applies `work` to every item on several threads, and returns the results in the items' order.
pub fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    // Each thread takes the next item whenever it is free, as some items take far longer than
    // others.
    let next_index = AtomicUsize::new(0);
    let run_worker = || {
        let mut finished = Vec::new();
        loop {
            let index = next_index.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { return finished };
            finished.push((index, work(item)));
        }
    };
    let language = Language::current();
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let threads = cores.min(items.len()).min(MOST_THREADS);
    let mut results: Vec<Option<R>> = items.iter().map(|_| None).collect();
    thread::scope(|scope| {
        // The calling thread is one of the workers.
        let spawn_worker = |_| scope.spawn(move || language.scope(run_worker));
        let handles: Vec<_> = (1..threads).map(spawn_worker).collect();
        let finished_here = run_worker();
        for (index, result) in finished_here.into_iter().chain(handles.into_iter().flat_map(join)) {
            results[index] = Some(result);
        }
    });
    results.into_iter().flatten().collect()
}
