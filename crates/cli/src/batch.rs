//! Runs a job for each of many files on all cores, and hands over the results in a fixed order.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A run that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);

/// Gives `deliver` the result of `job` for each item, in the order of `items`, until it fails.
pub(crate) fn run<T: Sync, R: Send, E>(
    items: &[T],
    threads: Option<NonZeroUsize>,
    job: impl Fn(&T) -> R + Sync,
    mut deliver: impl FnMut(R) -> Result<(), E>,
) -> Result<(), E> {
    // Even asking for the number of cores takes a noticeable part of the time for one file.
    if let [only] = items {
        return deliver(job(only));
    }
    let threads = threads.or_else(|| thread::available_parallelism().ok()).map_or(1, usize::from);
    let next = AtomicUsize::new(0);
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..threads.min(items.len()) {
            let (sender, next, job) = (sender.clone(), &next, &job);
            scope.spawn(move || {
                loop {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    let Some(item) = items.get(index) else { break };
                    if sender.send((index, job(item))).is_err() {
                        break;
                    }
                }
            });
        }
        drop(sender);

        let mut progress = Progress { start: Instant::now(), total: items.len(), bar: None };
        let (mut waiting, mut delivered) = (HashMap::new(), 0);
        for (index, result) in receiver {
            waiting.insert(index, result);
            progress.show(delivered + waiting.len());
            while let Some(result) = waiting.remove(&delivered) {
                progress.around(|| deliver(result))?;
                delivered += 1;
            }
        }
        Ok(())
    })
}

/// A bar on standard error, which draws nothing unless that is a terminal.
struct Progress {
    start: Instant,
    total: usize,
    bar: Option<ProgressBar>,
}

impl Progress {
    fn show(&mut self, done: usize) {
        if self.start.elapsed() > PATIENCE {
            let style = || ProgressStyle::with_template("checking {pos}/{len} {wide_bar}");
            let bar = self.bar.get_or_insert_with(|| {
                let style = style().unwrap_or_else(|_| ProgressStyle::default_bar());
                ProgressBar::new(self.total as u64).with_style(style)
            });
            bar.set_position(done as u64);
        }
    }

    /// Takes the bar off the screen while `print` runs.
    fn around<R>(&self, print: impl FnOnce() -> R) -> R {
        match &self.bar {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
