package discover

import (
	"fmt"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

const lowerTheQuorum = ", or lower the quorum to "

func problem(field, format string, args ...any) message.DiscoverPlan {
	return message.DiscoverPlan{Field: field, Problem: fmt.Sprintf(format, args...)}
}

// check gives a plan with only a problem or notes.
func check(store *seq.Store, q message.DiscoverQuery) message.DiscoverPlan {
	records, number := store.RecordCount(), message.Number
	switch {
	case records < 2:
		return problem("records", "there is only one record, and a shared motif needs two or more; open several files at once, or one with several records")
	case store.Len() > message.MaxDiscoverLetters:
		return problem("records", "there are %s letters, and the limit for discovery is %s", number(store.Len()), number(message.MaxDiscoverLetters))
	case q.Length < 1 && !q.Longest:
		return problem("length", "the length must be at least 1")
	case q.Quorum < 1:
		return problem("quorum", "the quorum must be at least 1")
	case q.Quorum > records:
		return problem("quorum", "the quorum is %s, but there are only %s records", number(q.Quorum), number(records))
	case q.BothStrands && store.Alphabet != message.DNA:
		return problem("strand", "only DNA has two strands, and this is read as %s", store.Alphabet)
	case q.Mismatches < 0:
		return problem("mismatches", "the mismatches must not be negative")
	case q.Mismatches == 0:
	case store.Alphabet != message.DNA:
		return problem("mismatches", "mismatches are for DNA only, and this is read as %s; set them to 0", store.Alphabet)
	case q.Longest:
		return problem("mismatches", "the longest motif is found without mismatches; set them to 0, or give a length")
	case q.Mismatches >= q.Length:
		return problem("mismatches", "the mismatches (%s) must be fewer than the length (%s), or every motif would occur everywhere", number(q.Mismatches), number(q.Length))
	case q.Length > message.MaxMismatchLength:
		return problem("length", "with mismatches the length is at most %d", message.MaxMismatchLength)
	case store.Len() > message.MaxMismatchLetters:
		return problem("mismatches", "there are %s bases, and the limit with mismatches is %s; set them to 0, or load less", number(store.Len()), number(message.MaxMismatchLetters))
	}
	return checkLengths(store, q)
}

// checkLengths looks for records too short to hold a motif. They are a problem
// if the others fall short of the quorum, and otherwise worth a note.
func checkLengths(store *seq.Store, q message.DiscoverQuery) message.DiscoverPlan {
	if q.Longest {
		q.Length = 1
	}
	short, shortest := 0, 0
	for record := range store.RecordCount() {
		if lengthOf(store, record) < q.Length {
			short++
		}
		if lengthOf(store, record) < lengthOf(store, shortest) {
			shortest = record
		}
	}
	if short == 0 {
		return message.DiscoverPlan{}
	}
	field, remedy := "records", "remove it"
	fault := fmt.Sprintf("record %s (“%.40s”) is empty", message.Number(shortest+1), store.Record(shortest).ID)
	if length := lengthOf(store, shortest); length > 0 {
		field, remedy = "length", "choose a length up to "+message.Number(length)
		fault = fmt.Sprintf("the length %s is longer than record %s (“%.40s”), which has %s",
			message.Number(q.Length), message.Number(shortest+1), store.Record(shortest).ID, message.Count(length, "letter"))
	}
	enough := store.RecordCount() - short
	if enough >= q.Quorum {
		return message.DiscoverPlan{Notes: []string{fmt.Sprintf("Only %s of the %s records can hold a motif: %s.",
			message.Number(enough), message.Number(store.RecordCount()), fault)}}
	}
	if enough > 1 {
		remedy += lowerTheQuorum + message.Number(enough)
	}
	return problem(field, "%s; %s", fault, remedy)
}
