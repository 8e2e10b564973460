package widget

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/kmp"
)

// PrefixTable shows a pattern's prefix table. Pointing at an entry, or moving
// to it with the arrow keys, marks the prefix and suffix that it stands for.
type PrefixTable struct {
	app.Compo
	ID      string
	Pattern string
	// Lit is one more than the index of an entry to mark while none is
	// pointed at; 0 marks none.
	Lit int
	// OneBased numbers the positions from 1.
	OneBased bool

	pointed int // like Lit
}

// maxEntries bounds the cells drawn. It is also the longest pattern of Learn.
const maxEntries = 200

// Render implements [app.Composer].
func (t *PrefixTable) Render() app.UI {
	whole := []rune(t.Pattern)
	pattern := whole[:min(len(whole), maxEntries)]
	table := kmp.PrefixTable(pattern)
	at, border := t.Lit-1, 0
	if 0 < t.pointed && t.pointed <= len(table) {
		at = t.pointed - 1
	}
	caption := "Point at an entry to see the prefix and suffix that it stands for."
	if 0 <= at && at < len(table) {
		border = table[at]
		caption = explainEntry(pattern[:at+1], border)
	}
	if len(whole) > maxEntries {
		caption += fmt.Sprintf(" Only the first %d entries are shown.", maxEntries)
	}
	first := 0
	if t.OneBased {
		first = 1
	}
	entries := Each(pattern, func(i int, letter rune) app.UI {
		return app.Li().DataSet("index", i).Class(
			ClassIf(i == at, "is-current"), ClassIf(i < border, "in-prefix"), ClassIf(at-border < i && i <= at, "in-suffix"),
		).Body(
			app.Span().Class("entry-index").Text(i+first),
			app.Span().Class("entry-letter").Text(Glyph(letter)),
			app.Span().Class("entry-value").Text(table[i]),
		)
	})
	return app.Div().ID(t.ID).Class("prefix-table").Body(
		app.Ol().TabIndex(0).Aria("label", "Prefix table: position, letter and value. Arrow keys move through it.").
			OnMouseOver(t.onPoint).OnMouseLeave(t.onLeave).OnBlur(t.onLeave).OnKeyDown(t.onKey).Body(entries...),
		app.P().Class("muted").Aria("live", map[bool]string{true: "polite", false: "off"}[t.pointed > 0]).Text(caption),
	)
}

func explainEntry(letters []rune, border int) string {
	if border == 0 {
		return fmt.Sprintf("No proper prefix of “%s” is also its suffix, so the entry is 0.", Abridge(letters))
	}
	return fmt.Sprintf("“%s” is both a prefix (bar above) and a suffix (bar below) of “%s”, and the longest such, so the entry is %d.",
		Abridge(letters[:border]), Abridge(letters), border)
}

// Abridge leaves out the middle of a long run of letters.
func Abridge(letters []rune) string {
	const kept = 12
	if len(letters) <= 2*kept+1 {
		return string(letters)
	}
	return string(letters[:kept]) + "…" + string(letters[len(letters)-kept:])
}

func (t *PrefixTable) onPoint(_ app.Context, e app.Event) {
	if index, ok := DataIndex(e, "index"); ok {
		t.pointed = index + 1
	}
}

func (t *PrefixTable) onLeave(app.Context, app.Event) { t.pointed = 0 }

func (t *PrefixTable) onKey(_ app.Context, e app.Event) {
	if step := map[string]int{"ArrowLeft": -1, "ArrowRight": 1}[e.Get("key").String()]; step != 0 {
		e.PreventDefault()
		t.pointed = max(1, min(t.pointed+step, len([]rune(t.Pattern)), maxEntries))
	}
}
