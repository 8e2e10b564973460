package chart

import (
	"math"
	"strings"
)

// Drawing is a chart as SVG, in which all text is escaped.
type Drawing struct {
	SVG           string
	Width, Height float64
	// Top and Bottom bound the plot, and Across is where each x value lies.
	Top, Bottom float64
	Across      []float64
}

// Draw draws the chart for the page, which supplies its title and colours. id
// must be unique there.
func (c *Chart) Draw(id string, width, plotHeight float64) Drawing {
	d := drawer{Chart: c, canvas: canvas{palette: onPage}, width: width}
	return d.finish(d.plotAndLegend(id, 0, plotHeight))
}

// DrawFile draws the chart to stand alone: on white, with title and caption.
func (c *Chart) DrawFile() Drawing {
	const width, plotHeight, margin = 760, 340, 16
	d := drawer{Chart: c, canvas: canvas{palette: onPaper}, width: width, margin: margin}
	d.element("rect", "", "width", "100%", "height", "100%", "fill", d.surface)
	y := margin + 14.0
	d.text(margin, y, c.Title, "font-size", "17", "font-weight", "bold")
	y += 4
	for _, line := range wrap(c.Caption, width-2*margin) {
		y += lineHeight
		d.text(margin, y, line, "font-size", pixels(noteSize), "fill", d.muted)
	}
	return d.finish(d.plotAndLegend("chart", y+10, plotHeight) + margin)
}

func wrap(text string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word, noteSize) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// drawer is a chart being drawn.
type drawer struct {
	*Chart
	canvas
	width, margin float64
	x, y          scale
}

func (d *drawer) finish(height float64) Drawing {
	height = math.Ceil(height)
	var head canvas
	head.open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", pixels(d.width), "height", pixels(height),
		"viewBox", "0 0 "+pixels(d.width)+" "+pixels(height), "role", "img", "aria-label", d.Title,
		"font-family", fontFamily, "font-size", pixels(fontSize), "fill", d.ink)
	drawing := Drawing{SVG: head.String() + "\n" + d.String() + "</svg>\n", Width: d.width, Height: height, Top: d.y.end, Bottom: d.y.start}
	for _, x := range d.Xs {
		drawing.Across = append(drawing.Across, d.x.at(x))
	}
	return drawing
}

// plotAndLegend draws from top down, and returns how far it came.
func (d *drawer) plotAndLegend(id string, top, plotHeight float64) float64 {
	d.layOut(top+10, plotHeight)
	d.axes()
	const overhang = 6 // lets a marker on the edge show whole
	d.open("clipPath", "id", id+"-clip")
	d.element("rect", "", "y", pixels(d.y.end-overhang), "width", pixels(d.width), "height", pixels(plotHeight+2*overhang))
	d.WriteString("</clipPath>")
	d.open("g", "clip-path", "url(#"+id+"-clip)")
	// The first series ends up on top.
	for i := len(d.Series) - 1; i >= 0; i-- {
		d.drawSeries(i)
	}
	d.WriteString("</g>")
	return d.legend(d.y.start + 48)
}

func (d *drawer) layOut(top, plotHeight float64) {
	least, most := math.Inf(1), 0.0
	for _, s := range d.Series {
		if s.Role == Aside || s.Role == Ceiling && !d.Y.Log {
			continue
		}
		for i, y := range s.Y {
			low, high := y, y
			if s.Low != nil {
				// One disturbed timing must not flatten the whole chart.
				low, high = s.Low[i], min(s.High[i], 1.5*y)
			}
			if low > 0 {
				least = min(least, low)
			}
			most = max(most, high)
		}
	}
	const margin = 1.05 // keeps the lowest line off a log axis
	d.y = newScale(least/margin, most, d.Y.Log, false, int(plotHeight/34))
	d.y.start, d.y.end = top+plotHeight, top

	labels := 0.0
	for _, t := range d.y.ticks {
		labels = max(labels, textWidth(t.label, noteSize))
	}
	left, last := d.margin+lineHeight+labels+14, d.Xs[len(d.Xs)-1]
	widest := textWidth(tickLabel(last, last), noteSize)
	right := d.width - d.margin - max(widest/2+6, 12)
	d.x = newScale(d.Xs[0], last, d.X.Log, true, int((right-left)/max(widest+18, 42)))
	d.x.start, d.x.end = left, right
}

func (d *drawer) axes() {
	left, right, top, bottom := d.x.start, d.x.end, d.y.end, d.y.start
	grid, frame := "", point("M", left, top)+point("L", left, bottom)+point("L", right, bottom)
	d.open("g", "font-size", pixels(noteSize), "fill", d.muted)
	for _, t := range d.y.ticks {
		y := d.y.at(t.value)
		if frame += point("M", left, y) + "h-3"; t.label != "" {
			grid += point("M", left, y) + "H" + pixels(right)
			d.text(left-7, y+4, t.label, "text-anchor", "end")
		}
	}
	for _, t := range d.x.ticks {
		x := d.x.at(t.value)
		if frame += point("M", x, bottom) + "v3"; t.label != "" {
			frame += "v2"
			d.text(x, bottom+18, t.label, "text-anchor", "middle")
		}
	}
	d.WriteString("</g>")
	d.path(grid, "fill", "none", "stroke", d.grid)
	d.path(frame, "fill", "none", "stroke", d.muted)
	d.text((left+right)/2, bottom+37, axisTitle(d.X), "text-anchor", "middle")
	d.text(-(top+bottom)/2, d.margin+12, axisTitle(d.Y), "text-anchor", "middle", "transform", "rotate(-90)")
}

func axisTitle(a Axis) string {
	if a.Log {
		a.Unit += ", log scale"
	}
	return a.Label()
}
