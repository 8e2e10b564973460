package message

// Requests about the loaded sequences.
const (
	// Load reads the sample, or else the files attached to the request, in
	// place of what was loaded. If it fails, that stays.
	Load    Method[LoadOptions, Loaded] = "load"
	Records Method[Page, []Record]      = "records"
	Letters Method[Range, string]       = "letters"
)

// Limits on what can be loaded. WebAssembly has 4 GB of memory, and it must
// hold the old data until the new has been read.
const (
	MaxBases   = 4_000_000_000 // DNA, at up to half a byte a base
	MaxRecords = 5_000_000
	// MaxStoreBytes stops input that packs badly: protein takes a byte a
	// letter, text up to four, and headers their own length.
	MaxStoreBytes = 1_800_000_000
	// MaxLetters is the most that one [Letters] request returns.
	MaxLetters = 10_000_000
)

// Alphabet says how letters are read and matched.
type Alphabet string

// The alphabets. DNA covers RNA.
const (
	DNA     Alphabet = "dna"
	Protein Alphabet = "protein"
	Text    Alphabet = "text"
)

// LoadOptions says how to read the input.
type LoadOptions struct {
	// Sample names a built-in input: "lambda" or "ten".
	Sample string `json:"sample,omitempty"`
	// Alphabet overrides detection.
	Alphabet Alphabet `json:"alphabet,omitempty"`
	// LinePerRecord reads each line of a bare list as a record.
	LinePerRecord bool `json:"linePerRecord,omitempty"`
}

// Loaded describes what is loaded.
type Loaded struct {
	Alphabet    Alphabet `json:"alphabet"`
	RecordCount int      `json:"recordCount"`
	TotalLength int      `json:"totalLength"`
	// Warnings lists whatever was dropped or guessed.
	Warnings []string `json:"warnings"`
	// RNA says that U is commoner than T.
	RNA bool `json:"rna,omitempty"`
	// Wide says that some letters, such as Chinese ones, need a wider cell.
	Wide bool `json:"wide,omitempty"`
	// CouldBeList says that [LoadOptions.LinePerRecord] makes a difference.
	CouldBeList bool `json:"couldBeList,omitempty"`
}

// Record describes one sequence.
type Record struct {
	ID          string `json:"id"`
	Description string `json:"description"`
	Length      int    `json:"length"`
	Circular    bool   `json:"circular"`
	// Copy is 2 for the second record with this id, and so on; else 0.
	Copy int `json:"copy,omitempty"`
}

// Range is the letters From (zero-based) up to, not including, To of a record.
type Range struct {
	Record int `json:"record"`
	From   int `json:"from"`
	To     int `json:"to"`
}
