package discover

import (
	"errors"
	"slices"
	"strings"

	"github.com/kmplab/kmplab/app/internal/link"
	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

const (
	recordsPerPage = 25
	maxLinkedMotif = 200
)

// chosen is the motif whose occurrences are shown.
type chosen struct {
	// wanted is the one that the user or the link picked; if none, it is the first.
	wanted string
	// asked is the latest request, and shown the one that sites answer.
	asked, shown message.MotifQuery
	sites        message.MotifSites
	job          *worker.Job
	err          error
	// copied says how copying it went.
	copied string
}

func (c *chosen) clear() {
	c.job.Cancel()
	*c = chosen{wanted: c.wanted}
}

// chooseWanted shows the wanted motif if it was found, and otherwise the first.
func (s *State) chooseWanted() {
	motifs := s.results.Motifs
	rank := slices.IndexFunc(motifs, func(m message.Motif) bool { return m.Motif == s.chosen.wanted })
	if rank < 0 {
		s.chosen.wanted, rank = "", 0
	}
	if len(motifs) == 0 {
		s.chosen.clear()
		return
	}
	s.turnTo(rank / motifsPerPage)
	s.describe(motifs[rank].Motif, 0)
}

func (s *State) choose(motif string) {
	s.chosen.wanted = motif
	s.describe(motif, 0)
}

func (s *State) describe(motif string, page int) {
	c, q := &s.chosen, s.results.run.query
	c.job.Cancel()
	c.asked = message.MotifQuery{
		Motif: motif, Mismatches: q.Mismatches, BothStrands: q.BothStrands,
		Page: message.Page{Offset: page * recordsPerPage, Limit: recordsPerPage},
	}
	c.job = worker.Call(s.lab.Engine, message.DescribeMotif, c.asked, func(sites message.MotifSites, err error) {
		if !errors.Is(err, worker.ErrCancelled) {
			c.shown, c.sites, c.err, c.copied = c.asked, sites, err, ""
		}
	})
}

// whyNotSearch says why Search cannot take the chosen motif, or is empty.
func (s *State) whyNotSearch() string {
	switch q := s.chosen.shown; {
	case q.Mismatches > message.MaxMismatches:
		return "Search takes up to " + message.Count(message.MaxMismatches, "mismatch") + "."
	case s.results.Length > message.MaxPatternLength:
		return "Search takes up to " + message.Count(message.MaxPatternLength, "letter") + "."
	case strings.Contains(q.Motif, "\n"):
		return "Search takes no pattern with a line break."
	}
	return ""
}

func (s *State) sendToSearch() {
	q := s.chosen.shown
	to := s.input.AddTo(link.To("search")).With("pattern", q.Motif).WithInt("mismatches", q.Mismatches, 0)
	if s.lab.Data.Alphabet == message.DNA {
		to = to.With("strand", strandName(q.BothStrands))
	}
	s.lab.Go(to)
}

func (s *State) copyMotif() {
	s.lab.Copy(s.chosen.shown.Motif, func(err error) {
		if s.chosen.copied = "Copied"; err != nil {
			s.chosen.copied = "Copying was refused"
		}
	})
}

// export is a download being made.
type export struct {
	job *worker.Job
	err error
}

// exportsAll reports whether a TSV file can hold the motifs beyond those listed.
func (r *results) exportsAll() bool {
	return r.complete() && r.Total <= message.ExportedMotifs(r.Length)
}

func (s *State) download(format string) {
	r, e := s.results, &s.export
	request := message.MotifExport{DiscoverQuery: r.query(), Format: format, Motifs: r.Motifs}
	if format == "tsv" && r.Total > len(r.Motifs) && r.exportsAll() {
		request.Motifs = nil
	}
	e.job.Cancel()
	e.err = nil
	e.job = worker.Call(s.lab.Engine, message.ExportMotifs, request, func(_ message.None, err error) {
		if err == nil {
			s.lab.Download("motifs."+format, "text/plain", e.job.Blob)
		} else if !errors.Is(err, worker.ErrCancelled) {
			e.err = err
		}
	})
}
