package discover

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

// checkGuess says in how many sequences a student's motif occurs.
func (s *State) checkGuess() {
	g := &s.generator
	guess := strings.ToUpper(strings.TrimSpace(g.guess))
	g.guessJob.Cancel()
	if len(guess) != g.made.L || strings.Trim(guess, "ACGT") != "" {
		g.verdict = "Type " + message.Count(g.made.L, "letter") + ", using only A, C, G and T."
		return
	}
	query := message.MotifQuery{Motif: guess, Mismatches: g.made.D, Page: message.Page{Limit: g.made.Sequences}}
	g.guessJob = worker.Call(s.lab.Engine, message.DescribeMotif, query, func(sites message.MotifSites, err error) {
		if err != nil {
			return
		}
		records := len(slices.DeleteFunc(sites.Rows, func(row message.MotifRow) bool { return row.Count == 0 }))
		switch {
		case guess == g.planted.Motif:
			g.verdict = "✓ Right: that is the planted motif."
		case records == g.made.Sequences:
			g.verdict = "✓ That occurs in every sequence, so it is a solution, though not the planted one."
		default:
			g.verdict = fmt.Sprintf("✕ Not yet: that occurs in %d of the %d sequences.", records, g.made.Sequences)
		}
		s.lab.Emit(s.Name(), "answer", map[string]any{"answer": guess, "correct": records == g.made.Sequences})
	})
}

func (s *State) drawExercise() app.UI {
	g := &s.generator
	task := fmt.Sprintf("Each sequence holds a copy of one motif of %s", message.Count(g.made.L, "base"))
	if g.made.D > 0 {
		task += ", changed in " + message.Count(g.made.D, "place")
	}
	lines := strings.Fields(g.planted.FASTA)
	var rows []app.UI
	for pair := range slices.Chunk(lines, 2) {
		rows = append(rows, tableRow(rowHeader(pair[0][1:]), app.Td().Class("letters").Text(pair[1])))
	}
	return widget.Panel("discover-exercise", "Find the motif",
		app.P().Text(task+". What is it?"),
		app.Div().Class("row").Body(
			widget.TextInput("discover-guess", g.guess, func(text string) { g.guess, g.verdict = text, "" }).
				Class("letters").Aria("label", "Your motif").Placeholder("Your motif").
				OnKeyDown(widget.OnEvent(func(e app.Event) {
					if e.Get("key").String() == "Enter" {
						s.checkGuess()
					}
				})),
			widget.Button("discover-check", "Check", s.checkGuess).Class("primary"),
			widget.If(s.lab.Shows("answer"), func() app.UI {
				return widget.Button("discover-reveal", "Show the answer", func() { s.hideAnswer(false) })
			}),
			s.drawSaveFASTA("discover-exercise-fasta"),
			app.P().ID("discover-verdict").Role("status").Text(g.verdict),
		),
		scrollingTable("discover-puzzle", "The sequences", nil, rows),
	)
}
