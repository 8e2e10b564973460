package discover

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

const (
	windowsPerPage = 100
	// Of a longer record, a stretch of this many letters is drawn, and the window.
	stretchLetters = 100
)

func (s *State) drawClassroom() app.UI {
	c := &s.classroom
	return app.Div().Class("stack").Body(
		widget.If(c.job.Running(), func() app.UI {
			return widget.Progress("discover-sliding", "Trying each window", c.job.Progress, c.job.Cancel)
		}),
		widget.If(c.version == 0 && s.lab.Data.Ready() && s.fault.err == nil, func() app.UI {
			return widget.Notice("discover-stopped", []string{"Cancelled."}, widget.Button("discover-again", "Run it again", s.refresh))
		}),
		widget.If(c.log != nil, s.drawWindowSummary),
		widget.If(c.log != nil && s.lab.Shows("window"), s.drawWindow),
		widget.If(c.log != nil && s.lab.Shows("log"), s.drawLog),
	)
}

func (s *State) drawWindowSummary() app.UI {
	const named = 12
	log := s.classroom.log
	byKMP, byNaive := log.comparisons(len(log.Windows))
	headline := fmt.Sprintf("%s of length %d in %s", message.Count(len(log.shared), "motif"), log.length, allRecords(len(log.Names)))
	if len(log.shared) == 0 {
		headline = fmt.Sprintf("No motif of length %d is shared by %s", log.length, allRecords(len(log.Names)))
	}
	buttons := widget.Each(log.shared[:min(named, len(log.shared))], func(i, at int) app.UI {
		return widget.Button("discover-shared-"+strconv.Itoa(i), "", func() { s.moveWindow(at) }).Class("quiet").
			Body(letters(log.window(at)), app.Text(" at window "+message.Number(at+1)))
	})
	return app.Section().ID("discover-summary").Class("panel", "discover-summary").Aria("label", "Result").Body(
		app.Div().Class("row").Body(append([]app.UI{
			app.P().ID("discover-total").Class("discover-headline").Role("status").Text(headline),
		}, buttons...)...),
		widget.If(len(log.shared) > named, func() app.UI {
			return widget.Fold("discover-all-shared", "All "+message.Count(len(log.shared), "motif"), app.P().Class("letters").Text(log.listing))
		}),
		widget.If(len(log.shared) == 0 && !s.lab.Options.Locked, func() app.UI {
			return app.Div().Body(widget.Button("discover-show-longest", "Find the longest that is", s.showLongestInAll))
		}),
		app.P().ID("discover-comparisons").Text(fmt.Sprintf("Trying all %s took %s with KMP, prefix tables included, and %s with naive search.",
			message.Count(len(log.Windows), "window"), message.Count(byKMP, "comparison"), message.Number(byNaive))),
	)
}

func (s *State) drawWindow() app.UI {
	c, log := &s.classroom, s.classroom.log
	at, playLabel, live := c.at(), "Play", "polite"
	if c.stopPlay != nil {
		playLabel, live = "Pause", "off"
	}
	byKMP, byNaive := log.comparisons(at + 1)
	found := log.found(at)
	rows := widget.Each(log.Names, func(record int, name message.Record) app.UI {
		var starts []int
		outcome, class := "not searched", "is-unsearched"
		switch {
		case record == 0:
			starts, outcome, class = []int{at}, "window "+message.Number(at+1), ""
		case record < len(found):
			starts, outcome, class = found[record], "✓ at "+firstFew(found[record]), "is-found"
		case record == log.Windows[at].Lacking:
			outcome, class = "✕ lacks it", "is-lacking"
		}
		return tableRow(rowHeader(recordName(name)), app.Td().Class("discover-outcome").Text(outcome),
			app.Td().Class("letters", "discover-picture").Body(stretch(log.letters[record], starts, log.length, record == 0)...)).Class(class)
	})
	return widget.Panel("discover-window", "Slide a window along the first record, and search the others for it with KMP",
		app.Div().Class("row").Body(
			widget.Button("discover-play", playLabel, s.play).Class("primary", "discover-play"),
			widget.Button("discover-back", "‹", func() { s.moveWindow(at - 1) }).Aria("label", "Previous window"),
			widget.Button("discover-forward", "›", func() { s.moveWindow(at + 1) }).Aria("label", "Next window"),
			widget.Slider("discover-scrub", at+1, 1, len(log.Windows), func(number int) { s.moveWindow(number - 1) }).
				Class("discover-scrub").Aria("label", "Window"),
			app.Span().Class("muted").Text(fmt.Sprintf("Comparisons so far: KMP %s, naive %s", message.Number(byKMP), message.Number(byNaive))),
		),
		app.P().ID("discover-step").Aria("live", live).Body(
			app.Text(fmt.Sprintf("Window %s of %s, ", message.Number(at+1), message.Number(len(log.Windows)))), letters(log.window(at)),
			app.Text(": "+log.outcome(at)+"."),
		),
		scrollingTable("discover-slide", "The records and the window", nil, rows),
	)
}

// stretch draws a record with its matches marked: all of it, or the part with the first.
func stretch(text []rune, starts []int, length int, isWindow bool) []app.UI {
	from, class := 0, hitClass
	if len(starts) > 0 && len(text) > stretchLetters+length {
		const jump = stretchLetters / 2 // so that the window moves, and not the letters
		from = starts[0] / jump * jump
	}
	if isWindow {
		class = "discover-frame"
	}
	to := min(len(text), from+stretchLetters+length)
	classes := make([]string, to-from)
	for _, start := range starts {
		for i := start; i < min(start+length, to); i++ {
			classes[i-from] = class
		}
	}
	return append(append([]app.UI{app.Text(widget.ClassIf(from > 0, "…"))}, marked(text[from:to], classes)...), app.Text(widget.ClassIf(to < len(text), "…")))
}

func firstFew(offsets []int) string {
	const most = 3
	text := strings.Join(numbers(offsets[:min(most, len(offsets))], 1), ", ")
	if len(offsets) > most {
		text += fmt.Sprintf(" and %d more", len(offsets)-most)
	}
	return text
}

func (l *windowLog) outcome(at int) string {
	switch trial := l.Windows[at]; {
	case trial.Skipped:
		return "skipped, for it has an ambiguous letter or a gap"
	case trial.Lacking > 0:
		return "not in " + recordName(l.Names[trial.Lacking])
	}
	return "in every record"
}

func (s *State) drawLog() app.UI {
	c, log := &s.classroom, s.classroom.log
	page := c.at() / windowsPerPage
	first := page * windowsPerPage
	rows := widget.Each(log.Windows[first:min(first+windowsPerPage, len(log.Windows))], func(i int, trial message.WindowTrial) app.UI {
		at, number := first+i, strconv.Itoa(first+i+1)
		outcome := log.outcome(at)
		if log.isShared(at) {
			outcome = "✓ " + outcome + ": " + log.places(at)
		}
		return tableRow(
			numberCell(number),
			app.Td().Body(widget.Button("discover-window-"+number, abridged(log.window(at)), func() { s.moveWindow(at) }).
				Class("quiet", "letters").Aria("pressed", strconv.FormatBool(at == c.at()))),
			app.Td().Class("discover-places").Text(outcome),
			numberCell(message.Number(trial.KMP)), numberCell(message.Number(trial.Naive)),
			app.Td().Body(widget.Button("discover-learn-"+number, "Open in Learn", func() { s.openInLearn(at) }).
				Class("quiet").Aria("label", "Open in Learn: window "+number)),
		).Class(widget.ClassIf(at == c.at(), "is-current"), widget.ClassIf(log.isShared(at), "is-found"))
	})
	return widget.Panel("discover-log", "Log of every window",
		scrollingTable("discover-lines", "Log of windows", []string{"#Window", "Letters", "Outcome", "#KMP", "#Naive", "~Learn"}, rows),
		pager("discover-log-pages", "windows", page, windowsPerPage, len(log.Windows), func(page int) { s.moveWindow(page * windowsPerPage) }),
	)
}

func (l *windowLog) places(at int) string {
	var places []string
	for record, offsets := range l.found(at) {
		places = append(places, recordName(l.Names[record])+" at "+firstFew(offsets))
	}
	return strings.Join(places, "; ")
}

// followWindow scrolls the log, and never the page, to the window on show.
func (s *State) followWindow() {
	s.lab.AfterRender(func() {
		log := widget.Element("discover-lines")
		if !log.Truthy() {
			return
		}
		if line := log.Call("querySelector", ".is-current"); line.Truthy() {
			top, height, room := line.Get("offsetTop").Float(), line.Get("offsetHeight").Float(), log.Get("clientHeight").Float()
			const heading = 40
			if scrolled := log.Get("scrollTop").Float(); top < scrolled+heading || top+height > scrolled+room {
				log.Set("scrollTop", top-max(heading, (room-height)/2))
			}
		}
	})
}
