//! Times rivals in turns, so that a busy moment of the machine falls on all of them.

use std::time::{Duration, Instant};

const LEAST_ROUNDS: usize = 5;
const LEAST_TIME: Duration = Duration::from_secs(2);

/// The fastest round of each rival. A first round warms the caches and does not count.
pub fn race(rivals: &[&dyn Fn()]) -> Vec<Duration> {
    rivals.iter().for_each(|rival| rival());
    let (mut best, start, mut rounds) = (vec![Duration::MAX; rivals.len()], Instant::now(), 0);
    while rounds < LEAST_ROUNDS || start.elapsed() < LEAST_TIME {
        for (rival, best) in rivals.iter().zip(&mut best) {
            let round = Instant::now();
            rival();
            *best = round.elapsed().min(*best);
        }
        rounds += 1;
    }
    best
}

/// Megabytes a second.
pub fn throughput(bytes: usize, time: Duration) -> f64 {
    bytes as f64 / 1e6 / time.as_secs_f64()
}
