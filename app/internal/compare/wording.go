package compare

import (
	"strings"

	"github.com/kmplab/kmplab/app/internal/chart"
	"github.com/kmplab/kmplab/kmp/message"
)

// nameOf is an algorithm's name inside a sentence.
func nameOf(id string) string {
	switch id {
	case naive:
		return "naive"
	case realtime:
		return "real-time KMP"
	case message.Auto:
		return "the fast path"
	}
	return titleOf(id)
}

func number(x float64) string { return chart.Number(x, 3) }

func percent(share float64) string { return number(100*share) + "%" }

// list writes "a, b and c".
func list(ids []string, phrase func(id string) string) string {
	text := ""
	for i, id := range ids {
		if i == len(ids)-1 && i > 0 {
			text += " and "
		} else if i > 0 {
			text += ", "
		}
		text += phrase(id)
	}
	return text
}

func sentences(clauses ...string) string {
	text := ""
	for _, clause := range clauses {
		if clause != "" {
			text += capital(clause) + ". "
		}
	}
	return strings.TrimSpace(text)
}

// capital is for text that starts with an ASCII letter.
func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
