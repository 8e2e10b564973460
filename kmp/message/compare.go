package message

// Compare runs an experiment, and sends a [CompareEvent] for its plan and for
// each point. It fails if two algorithms disagree about the matches.
const Compare Method[Experiment, CompareOutcome] = "compare"

// ExperimentKind says what an experiment varies and what it measures.
type ExperimentKind string

// The experiments, under the ids that links use.
const (
	CountByPattern  ExperimentKind = "pattern"
	CountByText     ExperimentKind = "text"
	TimeByText      ExperimentKind = "time-text"
	TimeByPattern   ExperimentKind = "time-pattern"
	CountExtremes   ExperimentKind = "cases"
	CountByAlphabet ExperimentKind = "alphabet"
)

// Timed reports whether the experiment reads the clock.
func (k ExperimentKind) Timed() bool { return k == TimeByText || k == TimeByPattern }

// VariesText reports whether the experiment varies the text's length.
func (k ExperimentKind) VariesText() bool { return k == CountByText || k == TimeByText }

// Experiment is a whole set-up. Fields that its kind has no use for are ignored.
type Experiment struct {
	Kind ExperimentKind `json:"experiment"`
	// Algorithms are ids of textbook algorithms and, if timed, [Auto].
	Algorithms []string `json:"algorithms"`
	// Loaded takes the text from the loaded records, laid end to end.
	// Otherwise it is random, over an alphabet of Letters letters.
	Loaded  bool `json:"loaded,omitempty"`
	Letters int  `json:"letters"`
	Seed    int  `json:"seed"`
	// The varied length goes From, From+By and so on, as far as To.
	From int `json:"from"`
	To   int `json:"to"`
	By   int `json:"by"`
	// Sizes are the alphabets of [CountByAlphabet].
	Sizes []int `json:"sizes,omitempty"`
	// N and M are the lengths of text and pattern, where they are not varied.
	N int `json:"n"`
	M int `json:"m"`
	// Trials is the number of patterns at each point. Cut takes them from
	// the text; otherwise their letters are random.
	Trials int  `json:"trials"`
	Cut    bool `json:"cut,omitempty"`
	// HoldAbove, if not 0, is the longest estimate, in milliseconds, at which
	// the experiment starts.
	HoldAbove float64 `json:"holdAbove,omitempty"`
}

// CompareOutcome says why an experiment did not start, or is zero if it ran.
type CompareOutcome struct {
	// Problems are by the JSON name of the [Experiment] field at fault.
	Problems map[string]string `json:"problems,omitempty"`
	// Held is the estimate, in milliseconds, that passed HoldAbove.
	Held float64 `json:"held,omitempty"`
}

// CompareEvent has one of its fields set.
type CompareEvent struct {
	Plan  *ComparePlan  `json:"plan,omitempty"`
	Point *ComparePoint `json:"point,omitempty"`
}

// ComparePlan comes before the first point.
type ComparePlan struct {
	// X lists the values that the varied quantity will take.
	X []int `json:"x"`
	// Tick is the clock's resolution, and Batch the least that each timing
	// lasts, in milliseconds.
	Tick  float64 `json:"tick,omitempty"`
	Batch float64 `json:"batch,omitempty"`
}

// ComparePoint is what was measured at one value of the varied quantity.
type ComparePoint struct {
	// Case counts the cases of [CountExtremes] from 0. In a text of all A
	// the pattern is all A, then AAA…AC, then all C.
	Case    int `json:"case,omitempty"`
	X       int `json:"x"`
	N       int `json:"n"`
	M       int `json:"m"`
	Letters int `json:"letters"`
	// Matches is the total over all trials, which every algorithm agreed on.
	Matches int `json:"matches"`
	// Costs are in the order of [Experiment.Algorithms].
	Costs []CompareCost `json:"costs"`
}

// CompareCost is one algorithm's work for one pattern. Counts are means over
// the trials.
type CompareCost struct {
	Preprocess float64 `json:"preprocess"`
	Search     float64 `json:"search"`
	HashChecks float64 `json:"hashChecks,omitempty"`
	// Times are the lower quartile, median and upper quartile, in milliseconds.
	PreprocessTime [3]float64 `json:"preprocessTime,omitzero"`
	SearchTime     [3]float64 `json:"searchTime,omitzero"`
}
