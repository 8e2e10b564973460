// Package viewer shows one record with its hits: an overview of the whole, and
// the letters in view.
package viewer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/search/scroll"
	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

// Span is letters of the record, zero-based and half-open.
type Span struct{ From, To int }

// Viewer is the state of the viewer.
type Viewer struct {
	// Index is the record shown, which Record describes once that is known.
	Index  int
	Record message.Record
	// Complement shows the other strand.
	Complement bool
	// Hit is the chosen hit, and Selection the letters that Copy takes.
	Hit, Selection Span
	// OnPick is called when a hit is clicked.
	OnPick func(message.Arrow)

	// Place is what the "go to" field holds, and Err what went wrong there or in copying.
	Place  string
	Err    error
	Copied bool

	lab       *lab.Lab
	list      scroll.List
	columns   int
	cellWidth float64
	known     bool // Record is the one at Index
	wanted    int  // a position to reveal once it is; else -1
	anchor    int  // where a drag began; else -1
	record    scroll.Cache[[]message.Record]
	window    scroll.Cache[window]
	density   scroll.Cache[[]message.Bin]
}

// window is a [message.Window] with its letters by position.
type window struct {
	message.Window
	letters []rune
}

// New makes a viewer of the first record.
func New(l *lab.Lab) *Viewer {
	return &Viewer{lab: l, columns: 60, cellWidth: 9, wanted: -1, anchor: -1, list: scroll.List{Height: 400, RowHeight: 1}}
}

// Reset starts again at the first record, as after loading.
func (v *Viewer) Reset() {
	v.Index = -1
	v.Open(0, 0)
}

// Open reveals a position of a record.
func (v *Viewer) Open(record, position int) {
	if record != v.Index {
		v.Index, v.Record, v.known = record, message.Record{}, false
		v.Hit, v.Selection, v.Err, v.Copied = Span{}, Span{}, nil, false
		v.record.Clear()
		v.window.Clear()
		v.density.Clear()
		v.list.SetRows(0)
	}
	v.wanted = position
}

// InView is the letters in the viewport.
func (v *Viewer) InView() Span {
	return Span{v.list.RowAt(0) * v.columns, min(v.Record.Length, (v.list.RowAt(v.list.Height-1)+1)*v.columns)}
}

// Update lays the rows out and fetches what is in view. results differs
// whenever the hits may have changed.
func (v *Viewer) Update(results int) {
	engine := v.lab.Engine
	v.record.Want(v.Index, v.Index, v.Index+1, 0, func(from, _ int, done func([]message.Record, error)) *worker.Job {
		return worker.Call(engine, message.Records, message.Page{Offset: from, Limit: 1}, done)
	})
	if v.Record, v.known = scroll.Item(&v.record, v.Index); !v.known {
		return
	}
	v.layOut()
	first, end := v.list.Drawn()
	v.window.Want(results, first*v.columns, end*v.columns, 8*v.columns, func(from, to int, done func(window, error)) *worker.Job {
		return worker.Call(engine, message.View, message.Range{Record: v.Index, From: from, To: to}, func(w message.Window, err error) {
			done(window{w, []rune(w.Letters)}, err)
		})
	})
	bins := max(100, int(v.list.Width)/400*100)
	v.density.Want([2]int{results, bins}, 0, 0, 0, func(_, _ int, done func([]message.Bin, error)) *worker.Job {
		return worker.Call(engine, message.Density, message.DensityQuery{Record: v.Index, Bins: bins}, done)
	})
}

// layOut fits whole tens of letters into the width, or fives on a phone, and keeps the place.
func (v *Viewer) layOut() {
	columns := v.columns
	if fit := int((v.list.Width - v.gutter() - 4) / v.cell()); fit >= 40 {
		columns = fit / 10 * 10
	} else if v.list.Width > 0 {
		columns = max(5, fit/5*5)
	}
	shown, changed := v.InView(), columns != v.columns || v.rowHeight() != v.list.RowHeight
	v.columns, v.list.RowHeight = columns, v.rowHeight()
	v.list.SetRows((v.Record.Length + columns - 1) / columns)
	if changed {
		v.list.ScrollTo(shown.From / columns)
		if v.wanted < 0 && v.Hit != (Span{}) && shown.From <= v.Hit.From && v.Hit.From < shown.To {
			v.wanted = v.Hit.From
		}
	}
	if v.wanted >= 0 {
		v.list.Reveal(v.wanted / columns)
		v.wanted = -1
	}
}

// GoTo goes to the 1-based position or range in Place, and selects it.
func (v *Viewer) GoTo() {
	digitsOnly := strings.NewReplacer(",", "", " ", "", "_", "", "\u00a0", "").Replace(v.Place)
	parts := strings.FieldsFunc(strings.ReplaceAll(digitsOnly, "..", "-"), func(r rune) bool { return r == ':' || unicode.Is(unicode.Pd, r) })
	var ends []int
	for _, part := range parts {
		if n, err := strconv.Atoi(part); err == nil && digitsOnly[0] != '-' {
			ends = append(ends, n)
		}
	}
	if len(ends) == 0 || len(ends) > 2 || len(ends) != len(parts) {
		v.Err = fmt.Errorf("“%s” is not a position; type a number, or a range such as 100-250", v.Place)
		return
	}
	span := Span{slices.Min(ends) - 1, slices.Max(ends)}
	if span.From < 0 || span.To > v.Record.Length {
		v.Err = fmt.Errorf("%s is outside this record, which runs from 1 to %s", v.Place, message.Number(v.Record.Length))
		return
	}
	v.Select(span)
	v.wanted, v.Err = span.From, nil
}

// Select sets the letters that Copy takes. An error stays: without it, the rows
// would move from under a drag.
func (v *Viewer) Select(span Span) { v.Selection, v.Copied = span, false }

// Copy puts the selected letters, or else those of the chosen hit, on the clipboard.
func (v *Viewer) Copy() {
	span := cmp.Or(v.Selection, v.Hit)
	read := func(from, to int, then func(string)) {
		worker.Call(v.lab.Engine, message.Letters, message.Range{Record: v.Index, From: from, To: to}, func(letters string, err error) {
			if v.Err = err; err == nil {
				then(letters)
			}
		})
	}
	read(span.From, span.To, func(letters string) {
		read(0, span.To-v.Record.Length, func(pastOrigin string) {
			v.lab.Copy(letters+pastOrigin, func(err error) { v.Err, v.Copied = err, err == nil })
		})
	})
}

// Moving reports whether the viewer has yet to reach the place last asked for.
func (v *Viewer) Moving() bool { return v.wanted >= 0 }
