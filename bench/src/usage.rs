//! The processor time and memory that a command takes.

use std::num::NonZeroU32;
use std::process::Command;
use std::{io, mem};

use anyhow::{Result, ensure};

#[derive(Clone, Copy)]
pub struct Usage {
    /// User and system time, of all its processes together.
    pub cpu_seconds: f64,
    /// The resident memory of its largest process.
    pub peak_mib: f64,
}

const RSS_UNITS_PER_MIB: f64 = if cfg!(target_os = "macos") { 1024.0 * 1024.0 } else { 1024.0 };

impl Usage {
    /// Runs `command`, which must succeed.
    pub fn of(command: &mut Command) -> Result<Self> {
        let child = command.spawn()?.id() as libc::pid_t;
        let mut status = 0;
        // SAFETY: `rusage` holds only integers, and both pointers are to live locals.
        let (waited, usage) = unsafe {
            let mut usage: libc::rusage = mem::zeroed();
            (libc::wait4(child, &mut status, 0, &mut usage), usage)
        };
        ensure!(waited == child, io::Error::last_os_error());
        ensure!(status == 0, "{} failed", command.get_program().display());
        let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
        Ok(Self {
            cpu_seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
            peak_mib: usage.ru_maxrss as f64 / RSS_UNITS_PER_MIB,
        })
    }
}

/// The least CPU seconds that each of `builders` takes to `build`, in alternating turns.
pub fn best_seconds<B>(
    builders: &[B],
    turns: NonZeroU32,
    build: impl Fn(&B) -> Result<Usage>,
) -> Result<Vec<f64>> {
    let mut best = vec![f64::INFINITY; builders.len()];
    for _ in 0..turns.get() {
        for (builder, best) in builders.iter().zip(&mut best) {
            *best = best.min(build(builder)?.cpu_seconds);
        }
    }
    Ok(best)
}
