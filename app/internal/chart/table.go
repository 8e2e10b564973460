package chart

import (
	"strconv"
	"strings"
)

// heading is a series' name in a CSV file.
func (s *Series) heading() string {
	if s.Note == "" {
		return s.Name
	}
	return s.Name + " (" + s.Note + ")"
}

// Table is the data as an HTML table, in which all text is escaped.
func (c *Chart) Table() string {
	caption := c.Y.Label()
	if len(c.Series) > 0 && c.Series[0].Low != nil {
		caption += ": median, with quartiles in brackets"
	}
	var html canvas
	html.open("table")
	html.element("caption", caption)
	html.WriteString("<thead><tr>")
	column := func(name, note string) {
		html.open("th", "scope", "col")
		html.WriteString(escape(name) + " <small>" + escape(note) + "</small></th>")
	}
	column(c.X.Name, c.X.Unit)
	for _, s := range c.Series {
		column(s.Name, s.Note)
	}
	html.WriteString("</tr></thead><tbody>")
	for i, x := range c.Xs[:c.Measured()] {
		html.WriteString("<tr>")
		html.element("th", Number(x, 4), "scope", "row")
		for _, s := range c.Series {
			html.element("td", s.Value(i))
		}
		html.WriteString("</tr>")
	}
	return html.String() + "</tbody></table>"
}

// CSV is the data with a row for each x, and a column for each quartile too.
func (c *Chart) CSV() string {
	headings, columns := []string{c.X.Label()}, [][]float64{c.Xs}
	for _, s := range c.Series {
		if unit := " (" + c.Y.Unit + ")"; s.Low != nil {
			headings = append(headings, s.Name+" median"+unit, s.Name+" lower quartile"+unit, s.Name+" upper quartile"+unit)
			columns = append(columns, s.Y, s.Low, s.High)
		} else {
			headings, columns = append(headings, s.heading()), append(columns, s.Y)
		}
	}
	cells := make([]string, len(columns))
	for i, heading := range headings {
		if cells[i] = plainText.Replace(heading); strings.ContainsAny(heading, `,"`) {
			cells[i] = `"` + cells[i] + `"`
		}
	}
	lines := []string{strings.Join(cells, ",")}
	for row := range c.Measured() {
		for i, column := range columns {
			cells[i] = csvNumber(column[row])
		}
		lines = append(lines, strings.Join(cells, ","))
	}
	return strings.Join(lines, "\n") + "\n"
}

// plainText keeps headings to ASCII, which spreadsheets cannot misread.
var plainText = strings.NewReplacer("–", "-", "−", "-", "µ", "u", "’", "'", `"`, `""`)

// csvNumber drops the noise at the end of a quotient.
func csvNumber(x float64) string {
	text := strconv.FormatFloat(x, 'f', 8, 64)
	if x >= 1000 {
		text = strconv.FormatFloat(x, 'f', 3, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
