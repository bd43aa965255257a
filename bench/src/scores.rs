//! The finishes of several races, as speeds relative to the first runner.

use std::time::Duration;

use anyhow::{Result, ensure};

use crate::race::Finish;
use crate::table::Table;

pub struct Scores {
    pub title: String,
    /// Of the baseline's own figure.
    unit: &'static str,
    pub names: Vec<String>,
    pub rows: Vec<Row>,
    differences: Vec<String>,
}

pub struct Row {
    pub label: String,
    baseline: f64,
    /// For each name; `None` where the results differ from the baseline's.
    pub ratios: Vec<Option<f64>>,
}

impl Scores {
    pub fn new(title: &str, unit: &'static str) -> Self {
        let build = if cfg!(debug_assertions) { " (debug build)" } else { "" };
        let title = format!("{title}{build}");
        Self { title, unit, names: Vec::new(), rows: Vec::new(), differences: Vec::new() }
    }

    /// Adds a race in which each turn did `millions` of what the unit counts.
    pub fn add(&mut self, label: &str, millions: f64, finishes: &[Finish]) {
        let seconds = |finish: &Finish| finish.time.as_ref().ok().map(Duration::as_secs_f64);
        let baseline = seconds(&finishes[0]).unwrap_or(f64::NAN);
        let ratios = finishes.iter().map(|finish| Some(baseline / seconds(finish)?)).collect();
        self.rows.push(Row { label: label.to_owned(), baseline: millions / baseline, ratios });
        self.names = finishes.iter().map(|finish| finish.name.clone()).collect();
        self.differences.extend(finishes.iter().filter_map(|Finish { name, time }| {
            Some(format!("{name} on {label}: {}", time.as_ref().err()?))
        }));
    }

    pub fn geometric_means(&self) -> Vec<Option<f64>> {
        let mean = |column| Some(geometric_mean(&self.column(column).collect::<Option<Vec<_>>>()?));
        (0..self.names.len()).map(mean).collect()
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = Option<f64>> {
        self.rows.iter().map(move |row| row.ratios[column])
    }

    /// Prints the table, and then fails if any results differed.
    pub fn print(&self) -> Result<()> {
        let Some((baseline, others)) = self.names.split_first() else { return Ok(()) };
        let title = format!("{}: speed over that of {baseline}", self.title);
        let own = format!("{baseline}, {}", self.unit);
        let mut table = Table::new(&title, ["Input".to_owned(), own].iter().chain(others));
        let mut add = |label: &str, own: String, ratios: &[Option<f64>]| {
            let cell = |ratio: &Option<f64>| ratio.map_or("differs".into(), |r| format!("{r:.2}"));
            table.row(label, [own].into_iter().chain(ratios[1..].iter().map(cell)));
        };
        for row in &self.rows {
            add(&row.label, format!("{:.0}", row.baseline), &row.ratios);
        }
        add("geometric mean", String::new(), &self.geometric_means());
        println!("{table}");
        ensure!(self.differences.is_empty(), "results differ\n{}", self.differences.join("\n"));
        Ok(())
    }
}

pub fn geometric_mean(figures: &[f64]) -> f64 {
    (figures.iter().map(|figure| figure.ln()).sum::<f64>() / figures.len() as f64).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn means_are_geometric_and_need_every_row() {
        let finish = |seconds: Option<u64>| Finish {
            name: String::new(),
            time: seconds.map(Duration::from_secs).ok_or_else(String::new),
        };
        let mut scores = Scores::new("", "");
        scores.add("", 1.0, &[Some(8), Some(4), Some(1)].map(finish));
        scores.add("", 1.0, &[Some(8), Some(1), None].map(finish));
        let rounded = |mean: Option<f64>| mean.map(|mean| (mean * 100.0).round());
        let means: Vec<_> = scores.geometric_means().into_iter().map(rounded).collect();
        assert_eq!(means, [Some(100.0), Some(400.0), None]);
        assert!(scores.print().is_err());
    }
}
