package discover

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/kmplab/kmplab/app/internal/link"
	"github.com/kmplab/kmplab/kmp/message"
)

const (
	defaultLength = 15
	longest       = "longest"
)

// form is the query, with its numbers as they were typed.
type form struct {
	length, mismatches string
	// quorum is empty for all records.
	quorum        string
	longest, both bool
}

// fault is an error with the field that causes it, as in [message.DiscoverPlan].
type fault struct {
	field string
	err   error
}

// defaultSize is the length and mismatches that a link need not name: those of
// the motif that it plants, if it does.
func defaultSize(planting *message.Planting) (length, mismatches int) {
	if planting != nil {
		return planting.L, planting.D
	}
	return defaultLength, 0
}

func readForm(r *link.Reader, planting *message.Planting) form {
	length, mismatches := defaultSize(planting)
	f := form{longest: r.Text("length", "") == longest, both: r.Choice("strand", "forward", "forward", "both") == "both"}
	if f.longest {
		mismatches = 0
	} else {
		length = r.Int("length", length, 1, message.MaxDiscoverLetters)
	}
	f.length, f.mismatches = strconv.Itoa(length), strconv.Itoa(r.Int("mismatches", mismatches, 0, message.MaxMismatchLength))
	if quorum := r.Int("quorum", 0, 1, message.MaxRecords); quorum > 0 {
		f.quorum = strconv.Itoa(quorum)
	}
	return f
}

// addTo leaves out what is half typed.
func (f form) addTo(p link.Params, planting *message.Planting) link.Params {
	add := func(name, text string, fallback, least int) {
		if n, fault := wholeNumber(name, text); fault.err == nil && n >= least {
			p = p.WithInt(name, n, fallback)
		}
	}
	length, mismatches := defaultSize(planting)
	if f.longest {
		p, mismatches = p.With("length", longest), 0
	} else {
		add("length", f.length, length, 1)
	}
	add("mismatches", cmp.Or(f.mismatches, "0"), mismatches, 0)
	add("quorum", f.quorum, 0, 1)
	return p.WithText("strand", strandName(f.both), "forward")
}

func (f form) query(records int) (q message.DiscoverQuery, _ fault) {
	var length, mismatches, quorum fault
	q.Longest, q.BothStrands, q.Quorum = f.longest, f.both, records
	if !f.longest {
		q.Length, length = wholeNumber("length", f.length)
	}
	q.Mismatches, mismatches = wholeNumber("mismatches", cmp.Or(f.mismatches, "0"))
	if typed := strings.TrimSpace(f.quorum); typed != "" && !strings.EqualFold(typed, "all") {
		q.Quorum, quorum = wholeNumber("quorum", typed)
	}
	return q, cmp.Or(length, mismatches, quorum)
}

func (f form) windowLength() (int, fault) { return wholeNumber("length", f.length) }

func wholeNumber(field, text string) (int, fault) {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 32)
	if errors.Is(err, strconv.ErrRange) {
		return 0, fault{field, fmt.Errorf("the number for the %s is too large", field)}
	}
	if err != nil {
		return 0, fault{field, fmt.Errorf("the %s must be a whole number", field)}
	}
	return int(n), fault{}
}

func strandName(both bool) string {
	if both {
		return "both"
	}
	return "forward"
}
