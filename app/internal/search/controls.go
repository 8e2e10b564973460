package search

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/message"
)

func algorithmTitle(id string) string {
	if id == message.Auto {
		return "Fast path"
	}
	return kmp.Algorithm(id).Title()
}

func options(values []string, label func(string) string) []widget.Option {
	list := make([]widget.Option, len(values))
	for i, value := range values {
		list[i] = widget.Option{Value: value, Label: label(value)}
	}
	return list
}

func (s *State) controls() app.UI {
	q, locked := s.query, s.lab.Options.Locked
	mismatches := make([]string, message.MaxMismatches+1)
	for i := range mismatches {
		mismatches[i] = strconv.Itoa(i)
	}
	strands := []widget.Option{{Value: "both", Label: "Both ⇄"}, {Value: "forward", Label: "Forward →"}, {Value: "reverse", Label: "Reverse ←"}}
	oneStrand := s.dataVersion > 0 && s.lab.Data.Alphabet != message.DNA && q.Strand != "reverse"
	choice := func(id, label, value string, list []widget.Option, disabled bool, set func(*message.Query, string)) app.UI {
		return widget.Field(id, label, widget.Select(id, value, list, func(value string) {
			s.edit(func(q *message.Query) { set(q, value) })
		}).Disabled(locked || disabled))
	}
	return app.Div().Class("stack").Body(
		app.Div().Class("fields").Body(
			widget.Field("pattern", "Pattern, or one a line", app.Div().Class("search-pattern").Body(
				widget.TextArea("pattern", q.List, s.setPatterns).Class("letters").Rows(min(strings.Count(q.List, "\n")+1, 4)).
					ReadOnly(locked).Aria("invalid", s.shownError() != nil).Aria("describedby", "search-error"),
				widget.If(!locked, s.motifMenu),
			)).Class("search-pattern-field"),
			choice("mismatches", "Mismatches", strconv.Itoa(q.Mismatches), options(mismatches, strings.Clone), false,
				func(q *message.Query, value string) { q.Mismatches, _ = strconv.Atoi(value) }),
			choice("strand", "Strand", q.Strand, strands, oneStrand, func(q *message.Query, value string) { q.Strand = value }),
			choice("algorithm", "Algorithm", q.Algorithm, options(algorithmIDs(), algorithmTitle), false,
				func(q *message.Query, value string) { q.Algorithm = value }),
		),
		widget.If(!locked, func() app.UI {
			topologies := []widget.Option{{Value: "", Label: "As the file says"}, {Value: "1", Label: "Circular"}, {Value: "0", Label: "Linear"}}
			return widget.Fold("more", "More options, and how to write patterns",
				app.Div().Class("fields", "search-more").Body(
					choice("circular", "Records are", circularText(q.Circular), topologies, false,
						func(q *message.Query, value string) { q.Circular = circularFrom(value) }),
					widget.Checkbox("case", "Match case", q.CaseSensitive, func(on bool) {
						s.edit(func(q *message.Query) { q.CaseSensitive = on })
					}),
				),
				syntaxHelp(),
			)
		}),
	)
}

func (s *State) motifMenu() app.UI {
	list := []widget.Option{{Label: "Motifs…"}}
	for _, m := range motifs {
		list = append(list, widget.Option{Value: m.patterns, Label: m.title})
	}
	return widget.Select("motif", "", list, func(patterns string) {
		s.lab.Remember()
		s.setPatterns(patterns)
	}).Class("menu").Aria("label", "Well-known motifs")
}

func syntaxHelp() app.UI {
	examples := [][2]string{
		{"TATAWAWR", "IUPAC codes: R = A or G, W = A or T, N = any. In protein, X = any."},
		{"[AG]  {T}", "One of these; anything but this."},
		{"N(6)  N(15,19)", "A repeat; a spacer of 15 to 19."},
		{"EcoRI GAATTC", "A name first. Up to 1,000 lines, spreadsheet rows or FASTA records. In plain text, each line is taken literally."},
	}
	return app.Ul().Class("search-syntax", "muted").Body(widget.Each(examples, func(_ int, example [2]string) app.UI {
		return app.Li().Body(app.Elem("code").Text(example[0]), app.Span().Text(example[1]))
	})...)
}
