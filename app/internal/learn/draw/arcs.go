package draw

import (
	"fmt"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/learn/lesson"
	"github.com/kmplab/kmplab/app/internal/widget"
)

// arrow is a curve from x1 to x2 that rises from the level y, or sinks if rise
// is negative. Its label stands at the top of the bend.
func arrow(arc lesson.Arc, x1, x2, y, rise int) app.UI {
	// The handles lean inwards, or for a loop outwards, and the head leans with them.
	lean := max(-30, min((x2-x1)/5, 30))
	if arc.From == arc.To {
		lean = 5
	}
	top, labelY := y-rise*4/3, y-rise+4
	curve := fmt.Sprintf("M%d %dC%d %d %d %d %d %d", x1, y, x1+lean, top, x2-lean, top, x2, y)
	return headed(arc, curve, x2, y, 2*lean, y-top, (x1+x2)/2, labelY)
}

// headed draws a line that ends at x, y going in the direction dx, dy.
func headed(arc lesson.Arc, line string, x, y, dx, dy, labelX, labelY int) app.UI {
	scale := max(dx, -dx, dy, -dy, 1)
	dx, dy = 8*dx/scale, 8*dy/scale
	head := fmt.Sprintf("M%d %dl%d %dl%d %dz", x, y, -dx-dy/2, -dy+dx/2, dy/2*2, -dx/2*2)
	return widget.SVG("g", "data-arc", string(arc.Role)).Body(
		widget.SVG("path", "d", line), widget.SVG("path", "d", head), label(labelX, labelY, arc.Label))
}

func label(x, y int, text string) app.UI {
	return widget.SVG("text", "x", x, "y", y).Body(app.Text(text))
}

func picture(kind, description string, width, height int, parts []app.UI) app.UI {
	return widget.SVG("svg", "data-picture", kind, "width", width, "height", height, "role", "img", "aria-label", description).Body(parts...)
}

// chain draws a table's arcs above its columns.
func chain(t lesson.Table, columns lesson.Span, width int) app.UI {
	const height = 52
	x := func(column int) int { return headingWidth + (column-columns.From)*width + width/2 }
	var arrows []app.UI
	for _, arc := range t.Arcs(columns) {
		if arc.From >= columns.From && arc.To < columns.To {
			arrows = append(arrows, arrow(arc, x(arc.From)-3, x(arc.To)+3, height-1, min(14+7*(arc.From-arc.To), height-4)))
		}
	}
	return picture("chain", "The fall-back chain", x(columns.To)-width/2, height, arrows)
}

// automaton draws a table's columns as states, and its arcs as transitions. It
// keeps within the width beside the table, if that is enough.
func (c *Canvas) automaton(t lesson.Table, beside int) app.UI {
	const height, middle, radius, leastPitch, mostPitch = 128, 64, 11, 34, 64
	pitch := min(beside/t.Columns, mostPitch)
	if pitch < leastPitch {
		pitch = max(leastPitch, min(c.room()/t.Columns, mostPitch))
	}
	w, state := c.window("states"), t.Automaton.State
	w.follow(span(max(0, state-1), state+1), c.room()/pitch, t.Columns)
	states := w.shown()
	x := func(state int) int { return (state-states.From)*pitch + pitch/2 }

	var parts []app.UI
	for q := states.From; q < states.To; q++ {
		role := lesson.Idle
		switch q {
		case state:
			role = lesson.InUse
		case t.Automaton.Before:
			role = lesson.Tried
		}
		// The last state has a second ring.
		ring := 0
		if q == t.Columns-1 {
			ring = radius + 3
		}
		parts = append(parts, widget.SVG("g", "data-state", string(role)).Body(
			widget.SVG("path", "d", circle(x(q), middle, ring)+circle(x(q), middle, radius)), label(x(q), middle+4, strconv.Itoa(q))))
	}
	for _, arc := range t.Arcs(states) {
		from, to := x(arc.From), x(arc.To)
		if arc.To > arc.From {
			line := fmt.Sprintf("M%d %dH%d", from+radius, middle, to-radius-2)
			parts = append(parts, headed(arc, line, to-radius-1, middle, 1, 0, (from+to)/2-1, middle-6))
			continue
		}
		// Arrows to the same state have the same letter, and keep to the same side.
		side, rise := 1-2*(arc.To%2), 10+36*min(arc.From-arc.To, w.size)/w.size
		if arc.From == arc.To {
			from, to, rise = from+9, to-9, 20
		}
		parts = append(parts, arrow(arc, from-3, to+3, middle-side*radius, side*rise))
	}
	return picture("automaton", "The automaton, in state "+strconv.Itoa(state)+". The table lists its transitions.", w.size*pitch, height, parts)
}

func circle(x, y, r int) string {
	return fmt.Sprintf("M%d %da%[3]d %[3]d 0 1 0 %[4]d 0a%[3]d %[3]d 0 1 0 -%[4]d 0", x-r, y, r, 2*r)
}
