//! Draws scores as bars, in SVG.

use crate::scores::Scores;

/// The background is the page's, so this grey and the bars' colours suit both white and black.
const INK: &str = "#7d8590";
const OURS: &str = "#2f81f7";
const PEERS: &str = "#9aa2ab";

const PANELS_ACROSS: usize = 3;
const PANEL_WIDTH: f64 = 290.0;
const NAME_WIDTH: f64 = 108.0;
const LONGEST_BAR: f64 = 135.0;
const LINE: f64 = 18.0;

/// A panel for the geometric mean and one for each input, all to one scale.
pub fn svg(main: &Scores, further: &Scores) -> String {
    let means = main.geometric_means();
    let mean_label = format!("geometric mean of the next {}", main.rows.len());
    let mut panels = vec![(mean_label.as_str(), &means)];
    panels.extend(main.rows.iter().chain(&further.rows).map(|row| (&*row.label, &row.ratios)));

    let ratios = panels.iter().flat_map(|(_, ratios)| ratios.iter().flatten());
    let scale = LONGEST_BAR / ratios.copied().fold(1.0, f64::max);
    let panel_height = LINE * (main.names.len() + 2) as f64;
    let width = PANEL_WIDTH * PANELS_ACROSS as f64;
    let height = 2.0 * LINE + panel_height * panels.len().div_ceil(PANELS_ACROSS) as f64;
    let title = escape(&format!("Throughput over that of {} (longer is faster)", main.names[0]));
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="12" fill="{INK}">
<title>{title}</title>
<text x="4" y="{LINE}" font-size="15" font-weight="bold">{title}</text>
"#
    );
    for (index, (label, ratios)) in panels.into_iter().enumerate() {
        let x = PANEL_WIDTH * (index % PANELS_ACROSS) as f64;
        let y = 2.0 * LINE + panel_height * (index / PANELS_ACROSS) as f64;
        let panel = panel(label, &main.names, ratios, scale);
        svg += &format!("<g transform=\"translate({x} {y})\">\n{panel}</g>\n");
    }
    svg + "</svg>\n"
}

fn panel(label: &str, names: &[String], ratios: &[Option<f64>], scale: f64) -> String {
    let mut svg = format!("<text x=\"4\" y=\"12\" font-weight=\"bold\">{}</text>\n", escape(label));
    for (line, (name, ratio)) in (1..).zip(names.iter().zip(ratios)) {
        let Some(ratio) = ratio else { continue };
        let (top, length) = (LINE * f64::from(line) + 2.0, ratio * scale);
        let (baseline, name_end, figure) =
            (top + 11.0, NAME_WIDTH - 6.0, NAME_WIDTH + length + 4.0);
        let colour = if name.starts_with("automata") { OURS } else { PEERS };
        let name = escape(name);
        svg += &format!(
            r#"<text x="{name_end}" y="{baseline}" text-anchor="end">{name}</text>
<rect x="{NAME_WIDTH}" y="{top}" width="{length:.1}" height="13" fill="{colour}"/>
<text x="{figure:.1}" y="{baseline}">{ratio:.2}</text>
"#
        );
    }
    svg
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace(char::is_control, " ")
}
