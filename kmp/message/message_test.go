package message

import "testing"

func TestCount(t *testing.T) {
	for got, want := range map[string]string{
		Count(0, "hit"):          "0 hits",
		Count(1, "hit"):          "1 hit",
		Count(1290, "mismatch"):  "1,290 mismatches",
		Count(-123456, "letter"): "-123,456 letters",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
