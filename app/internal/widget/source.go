package widget

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/kmp/message"
)

// Source shows what is loaded, with the ways to load something else.
func Source(in *lab.Input) app.UI {
	data, open := in.Lab.Data, !in.Lab.Options.Locked
	return app.Section().ID("source").Class("panel", "source").Aria("label", "Sequences").Body(
		app.Div().Class("row").Body(
			sourceStatus(data),
			If(open, func() app.UI { return sourceActions(in) }),
		),
		pasteBox(in).Hidden(!open || !in.Pasting),
		Error("load-error", data.Err),
		Notice("load-notice", data.Warnings, If(open, func() app.UI { return listSwitch(data) })),
	)
}

func sourceStatus(data *lab.Data) app.UI {
	if data.Job.Running() && (data.Version == 0 || data.Job.Progress.Total > 0) {
		return Progress("load-progress", "Reading "+data.Pending.Name, data.Job.Progress, data.Cancel)
	}
	if data.Version == 0 {
		return app.P().Class("source-status", "muted").Text("Nothing is loaded. Drop a file anywhere on the page.")
	}
	unit := map[message.Alphabet]string{message.DNA: "base", message.Protein: "residue", message.Text: "character"}[data.Alphabet]
	return app.P().ID("loaded").Class("source-status").Role("status").Body(
		app.Strong().Text(data.Source.Name),
		app.Span().Class("muted").Text(" "+message.Count(data.RecordCount, "record")+", "+message.Count(data.TotalLength, unit)),
	)
}

func sourceActions(in *lab.Input) app.UI {
	data := in.Lab.Data
	samples := []Option{{"", "Sample…"}}
	for _, sample := range lab.Samples {
		samples = append(samples, Option{sample.ID, sample.Title})
	}
	nucleic := "DNA"
	if data.RNA {
		nucleic = "RNA"
	}
	alphabets := []Option{{"dna", nucleic}, {"protein", "Protein"}, {"text", "Text"}}
	return app.Div().Class("row").Body(
		Select("alphabet", string(data.Alphabet), alphabets, func(alphabet string) {
			source := data.Source
			source.Alphabet = message.Alphabet(alphabet)
			data.Load(source, nil)
		}).Aria("label", "Read as").Title("Read the input as").Disabled(data.Version == 0),
		Select("sample", "", samples, in.Choose).Class("menu").Aria("label", "Load a sample"),
		Button("paste", "Paste…", func() {
			if in.Pasting = !in.Pasting; in.Pasting {
				in.Lab.AfterRender(func() { Element("pasted").Call("focus") })
			}
		}).Aria("expanded", in.Pasting),
		app.Label().Class("button", "primary").Title("Or drop files anywhere on the page").Body(
			app.Text("Open files…"),
			app.Input().ID("file").Class("visually-hidden").Type("file").Multiple(true).OnChange(OnEvent(func(e app.Event) {
				if picker := e.Get("target"); picker.Get("files").Length() > 0 {
					data.Load(FileSource(picker.Get("files")), nil)
					picker.Set("value", "") // so that the same file can be picked again
				}
			})),
		),
	)
}

// pasteBox leaves its text in the document until it is needed: a pasted genome
// is too large to pass through Go at every frame.
func pasteBox(in *lab.Input) app.HTMLDiv {
	return Field("pasted", "Paste FASTA, FASTQ, GenBank, EMBL, a bare sequence or plain text",
		app.Textarea().ID("pasted").Class("letters").Rows(5).Attr("spellcheck", "false"),
		app.Div().Class("row").Body(Button("load-pasted", "Load", func() {
			in.LoadPasted(Element("pasted").Get("value").String())
		}).Class("primary")),
	)
}

// listSwitch offers the other reading of a bare list of equal-length lines.
func listSwitch(data *lab.Data) app.UI {
	source, label := data.Source, "Make each line a record"
	if source.LinePerRecord {
		label = "Join the lines"
	}
	return If(data.CouldBeList || source.LinePerRecord, func() app.UI {
		return Button("line-per-record", label, func() {
			source.LinePerRecord = !source.LinePerRecord
			data.Load(source, nil)
		})
	})
}

// FileSource is a FileList as something to load. It copies the list, which the
// browser empties once the event is over.
func FileSource(list app.Value) lab.Source {
	files := app.Window().Get("Array").Call("from", list)
	return lab.FileSource(files, FileNames(files))
}

// FileNames lists the names in an array of files.
func FileNames(files app.Value) []string {
	names := make([]string, files.Length())
	for i := range names {
		names[i] = files.Index(i).Get("name").String()
	}
	return names
}
