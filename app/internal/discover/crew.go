package discover

import (
	"encoding/json"
	"slices"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

// crew deals the parts of a run to engines, one for each core. The page's own
// engine starts at once. Each helper reads the same files, joins in when it is
// ready, and is closed at the end; if it fails, its part goes back on the pile.
type crew struct {
	lab     *lab.Lab
	task    message.DiscoverTask
	version int
	// grew is called when there are more motifs, and ended once.
	grew  func()
	ended func(error)

	hands    []*hand
	todo     []int
	finished int
	// found joins the finished parts.
	found message.Discovery
	over  bool
}

// hand is an engine, and the part that it is on.
type hand struct {
	client  *worker.Client
	ready   bool
	job     *worker.Job
	preview message.Discovery
}

func (c *crew) start(plan message.DiscoverPlan) {
	// Starting a helper takes a while, and each part reads the records anew.
	// More parts than cores even out their speeds.
	const worthSharing, secondsPerPart, secondsPerLetter, mostPerCore = 0.2, 0.03, 20e-6, 16
	cores, data := c.lab.Cores(), c.lab.Data
	c.task.Parts = 1
	if plan.Seconds > worthSharing && cores > 1 {
		perCore := plan.Seconds / float64(cores) / (secondsPerPart + secondsPerLetter*float64(data.TotalLength)/4)
		c.task.Parts = min(plan.MaxParts, cores*int(max(1, min(perCore, mostPerCore))))
	}
	for part := range c.task.Parts {
		c.todo = append(c.todo, part)
	}
	c.found = message.Discovery{Length: c.task.Length, Motifs: []message.Motif{}}
	c.hands = []*hand{{client: c.lab.Engine, ready: true}}
	c.deal()
	held := data.Loaded
	for range min(cores, c.task.Parts) - 1 {
		h := &hand{client: c.lab.Engine.Another()}
		c.hands = append(c.hands, h)
		worker.CallWithFiles(h.client, message.Load, data.Source.LoadOptions, data.Source.Files, func(loaded message.Loaded, err error) {
			h.ready = err == nil && loaded.RecordCount == held.RecordCount && loaded.TotalLength == held.TotalLength
			c.deal()
		})
	}
}

func (c *crew) deal() {
	for _, h := range c.hands {
		if h.ready && !h.job.Running() && len(c.todo) > 0 && !c.over {
			c.assign(h, c.todo[0])
			c.todo = c.todo[1:]
		}
	}
}

func (c *crew) assign(h *hand, part int) {
	task := c.task
	if task.Part = part; len(c.found.Motifs) == message.ListedMotifs(task.Length) {
		task.Floor = &c.found.Motifs[len(c.found.Motifs)-1]
	}
	h.job = worker.Call(h.client, message.Discover, task, func(found message.Discovery, err error) {
		switch {
		case c.over:
		case c.lab.Data.Version != c.version:
			c.stop(worker.ErrCancelled)
		case err != nil && h.client == c.lab.Engine:
			c.stop(err)
		case err != nil:
			h.ready, h.preview, c.todo = false, message.Discovery{}, append(c.todo, part)
			c.deal()
		default:
			h.preview = message.Discovery{}
			c.collect(found)
		}
	})
	h.job.OnEvent = func(event []byte) {
		var news message.Discovery
		if json.Unmarshal(event, &news) == nil {
			news.Motifs = append(news.Motifs, h.preview.Motifs...)
			slices.SortFunc(news.Motifs, message.Motif.Compare)
			h.preview = news
			c.grew()
		}
	}
}

func (c *crew) collect(part message.Discovery) {
	c.found = joined(c.found, part)
	switch {
	case c.task.StopAfter > 0 && c.found.Total > c.task.StopAfter:
		c.stop(errTooMany)
	case c.finished+1 == c.task.Parts:
		c.stop(nil)
	default:
		c.finished++
		c.deal()
		c.grew()
	}
}

func (c *crew) stop(err error) {
	if c == nil || c.over {
		return
	}
	c.over = true
	c.hands[0].job.Cancel()
	for _, helper := range c.hands[1:] {
		helper.client.Close()
	}
	c.ended(err)
}

// soFar is what has been found, in the parts under way too.
func (c *crew) soFar() message.Discovery {
	found := c.found
	for _, h := range c.hands {
		if h.preview.Total > 0 {
			found = joined(found, h.preview)
		}
	}
	return found
}

// share is how much of the work is done.
func (c *crew) share() float64 {
	parts := float64(c.finished)
	for _, h := range c.hands {
		if h.job.Running() && h.job.Progress.Total > 0 {
			parts += float64(h.job.Progress.Done) / float64(h.job.Progress.Total)
		}
	}
	return parts / float64(c.task.Parts)
}

// workers counts the engines that have taken part.
func (c *crew) workers() (n int) {
	for _, h := range c.hands {
		if h.job != nil {
			n++
		}
	}
	return n
}

// joined merges two ranked lists.
func joined(a, b message.Discovery) message.Discovery {
	motifs := make([]message.Motif, min(len(a.Motifs)+len(b.Motifs), message.ListedMotifs(b.Length)))
	for i := range motifs {
		first := &a.Motifs
		if len(a.Motifs) == 0 || len(b.Motifs) > 0 && b.Motifs[0].Compare(a.Motifs[0]) < 0 {
			first = &b.Motifs
		}
		motifs[i], *first = (*first)[0], (*first)[1:]
	}
	return message.Discovery{Length: b.Length, Total: a.Total + b.Total, Motifs: motifs}
}
