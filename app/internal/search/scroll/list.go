// Package scroll draws lists of any length by drawing only the rows in view,
// and fetches only those from the engine.
package scroll

import "math"

const (
	// tallest stays well under Firefox's cap of 17 million pixels, and where
	// a float32 still holds whole pixels.
	tallest = 4_000_000
	// Within margin of either end the scroll bar moves as the rows do, so
	// that it cannot reach an end before they have.
	margin = 50_000
	// A larger move than jump comes from dragging the scroll bar.
	jump = 2_000
	// overscan rows are drawn beyond each edge, for the browser to scroll into.
	overscan = 2
)

// List is the scrolling of rows of one height. Where they would be taller than
// a browser allows, the scroll bar shows the place roughly, while the wheel,
// keys and fingers still move by exact pixels.
type List struct {
	Rows      int
	RowHeight float64
	// Width and Height are those of the viewport, as last measured.
	Width, Height float64

	offset float64 // pixels of rows above the viewport
	top    float64 // the element's scrollTop
	// moved says that the element has yet to be given top.
	moved    bool
	stopIdle func()
}

func (l *List) fullHeight() float64 { return float64(l.Rows) * l.RowHeight }
func (l *List) lastOffset() float64 { return max(0, l.fullHeight()-l.Height) }
func (l *List) lastTop() float64    { return max(0, min(l.fullHeight(), tallest)-l.Height) }

// stretch maps 0..from onto 0..to, one to one within the margins.
func stretch(x, from, to float64) float64 {
	switch {
	case from == to || x <= margin:
		return x
	case x >= from-margin:
		return to - (from - x)
	}
	return margin + (x-margin)*(to-2*margin)/(from-2*margin)
}

// Scrolled follows the element's scrollTop.
func (l *List) Scrolled(top float64) {
	if moved := top - l.top; math.Abs(moved) < jump && top > 0 && top < l.lastTop()-1 {
		l.offset += moved
	} else {
		l.offset = stretch(top, l.lastTop(), l.lastOffset())
	}
	l.top, l.offset = top, max(0, min(l.offset, l.lastOffset()))
}

// moveTo scrolls to a pixel offset, and puts the scroll bar where that belongs.
func (l *List) moveTo(offset float64) {
	l.offset = math.Round(max(0, min(offset, l.lastOffset())))
	l.top, l.moved = math.Round(stretch(l.offset, l.lastOffset(), l.lastTop())), true
}

// ScrollTo puts a row at the top, as far as the rows allow.
func (l *List) ScrollTo(row int) { l.moveTo(float64(row) * l.RowHeight) }

// Reveal scrolls a row into view if it is not, a third of the way down.
func (l *List) Reveal(row int) {
	if y := float64(row) * l.RowHeight; y < l.offset || y+l.RowHeight > l.offset+l.Height {
		l.ScrollTo(row - int(l.Height/l.RowHeight/3))
	}
}

// SetRows changes the number of rows, keeping the place if it still exists.
func (l *List) SetRows(rows int) {
	if rows != l.Rows {
		l.Rows = rows
		l.moveTo(l.offset)
	}
}

// RowAt is the row at a distance below the top of the viewport.
func (l *List) RowAt(y float64) int {
	return max(0, min(int((l.offset+y)/l.RowHeight), l.Rows-1))
}

// Drawn is the rows to draw: from first up to, not including, end.
func (l *List) Drawn() (first, end int) {
	return max(0, l.RowAt(0)-overscan), min(l.Rows, l.RowAt(l.Height)+1+overscan)
}
