package learn

import (
	"strings"

	"github.com/kmplab/kmplab/kmp"
)

type example struct {
	id, title, shows string
	text, pattern    string
	// algorithm is set if the example is about one.
	algorithm kmp.Algorithm
}

// The first example is the default of links, and so must stay as it is.
var examples = []example{
	{"acacagt", "ACACAGT", "Two false starts, and no step back in the text", "ACAT ACGACACAGT", "ACACAGT", ""},
	{"borders", "AABAACAABAA", "One letter sets off a chain of fall-backs", "AABAACAABAADAABAACAABAA", "AABAACAABAA", ""},
	{"abcaby", "abcaby", "A late mismatch keeps ab, and leads to the match", "abxabcabcaby", "abcaby", ""},
	{"overlap", "Overlapping matches", "A match begins before the last one ends", "GATATATATCATATA", "ATATA", ""},
	{"worst", "Naive’s worst case", "Each try fails only at its last letter", strings.Repeat("A", 23) + "C", "AAAAAAAC", kmp.Naive},
	{"english", "An English sentence", "Few borders; try Boyer–Moore on it", "she sells sea shells by the seashore", "seashore", ""},
	{"collision", "A false hash hit", "Rabin–Karp finds equal hashes, unequal letters", "CTGCAGTAATGATTACAG", "GATTACA", kmp.RabinKarp},
}

func (s *State) chooseExample(id string) {
	for _, e := range examples {
		if e.id != id {
			continue
		}
		s.jump(func(in *input) {
			in.text, in.pattern = e.text, e.pattern
			if e.algorithm == "" || in.mode == modeRace && in.rival == e.algorithm {
				return
			}
			in.algorithm = e.algorithm
		})
	}
}

// exampleID names the example that the input is, if it is one.
func (in input) exampleID() string {
	for _, e := range examples {
		if e.text == in.text && e.pattern == in.pattern {
			return e.id
		}
	}
	return ""
}
