// Package lesson turns the steps of package kmp into what a student sees and
// reads. It draws nothing, and takes no step of its own.
package lesson

// Lesson is a run of steps, any of which can be described at once. Step 0 is
// the start, and step k shows the kth comparison with what follows from it.
type Lesson struct {
	Steps int
	Frame func(step int) Frame
	// Mismatches and Matches are the steps worth jumping to, in order.
	Mismatches, Matches []int
	Code                []Line
	About               []About
}

// Verdict is how a comparison came out.
type Verdict string

// The verdicts. A step with no comparison has none.
const (
	Equal  Verdict = "equal"
	Differ Verdict = "differ"
	Found  Verdict = "found" // equal, and so a whole match
)

// Frame is all that is shown of one step.
type Frame struct {
	Scenes    []Scene // two in a race, and otherwise one
	Sentence  Prose
	Verdict   Verdict
	Variables []Figure
	Counters  []Figure
	// Path holds the [Line.Tag] of each line that ran. The last is the current one.
	Path string
	// Prefix is set if the finished prefix table is shown, and Entry is one
	// more than the index of its entry in use.
	Prefix *Table
	Entry  int
	Tables []Table
}

// Figure is a named value.
type Figure struct{ Name, Value string }

// Span is the offsets from From up to, but not including, To.
type Span struct{ From, To int }

// Has reports whether i lies in the span.
func (s Span) Has(i int) bool { return s.From <= i && i < s.To }

// Scene is the pattern lying under the text. Its spans count from the
// pattern's first letter.
type Scene struct {
	Text, Pattern []rune
	// Labels name the two rows.
	Labels [2]string
	Shift  int
	// Compared is one letter or, if Hashes are compared, the whole window.
	Compared Span
	Hashes   bool
	Verdict  Verdict
	// Agreed is known to match. Skipped is the part of it that was never
	// compared at this shift.
	Agreed, Skipped Span
	// Slide is how far the pattern moves next, and Kept is how many of its
	// letters are then known to match.
	Slide, Kept int
	// Matches are the offsets found so far.
	Matches []int
	// Lane is set in a race.
	Lane *Lane
}

// Table is a grid of any size whose cells are worked out on demand.
type Table struct {
	Title         string
	Note          Prose
	Rows, Columns int
	// Cell gives the headings as row -1 and column -1.
	Cell func(row, column int) string
	// Wide says that cells hold words rather than a letter or a number.
	Wide bool
	// Lit are the cells to mark. The first is kept in view.
	Lit []Spot
	// Arcs join columns. With Automaton set, the columns are also drawn as its states.
	Arcs      func(columns Span) []Arc
	Automaton *Automaton
}

// Spot is a marked cell.
type Spot struct {
	Row, Column int
	Role        Role
}

// Role is the part that a cell or an arc plays in a step.
type Role string

// The roles.
const (
	InUse   Role = "used"
	Written Role = "written"
	Tried   Role = "tried"
	Idle    Role = "idle"
)

// Arc leads from one column to another, or to itself.
type Arc struct {
	From, To int
	Label    string
	Role     Role
}

// Automaton gives the states before and after a step.
type Automaton struct{ Before, State int }
