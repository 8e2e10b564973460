package engine

import (
	"errors"

	"github.com/kmplab/kmplab/kmp/internal/discover"
	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

func init() {
	handleDiscovery(message.PlanDiscovery, func(store *seq.Store, r *Request, query message.DiscoverQuery) (message.DiscoverPlan, error) {
		return discover.Plan(store, query, r.pause)
	})
	handleDiscovery(message.Discover, func(store *seq.Store, r *Request, task message.DiscoverTask) (message.Discovery, error) {
		return discover.Run(store, task, r.pause, func(preview message.Discovery) {
			_ = r.emit(preview) // the reply has it all again
		})
	})
	handleDiscovery(message.MotifsByChance, func(store *seq.Store, r *Request, query message.ChanceQuery) ([]float64, error) {
		return discover.ByChance(store, query, r.pause)
	})
	handleDiscovery(message.DescribeMotif, func(store *seq.Store, r *Request, query message.MotifQuery) (message.MotifSites, error) {
		from, to, err := pageOf(query.Page, store.RecordCount())
		if err != nil {
			return message.MotifSites{}, err
		}
		return discover.Describe(store, query, from, to, r.pause)
	})
	handleDiscovery(message.ExportMotifs, func(store *seq.Store, r *Request, export message.MotifExport) (message.None, error) {
		if r.Output == nil {
			return message.None{}, errors.New("the request has no output to export to")
		}
		return message.None{}, discover.Export(r.Output, store, export, r.pause)
	})
	handleDiscovery(message.SlideWindow, func(store *seq.Store, r *Request, length int) (message.WindowLog, error) {
		return discover.SlideWindow(store, length, r.pause)
	})
	handle(message.PlantMotif, func(_ *Engine, _ *Request, planting message.Planting) (message.Planted, error) {
		return discover.Plant(planting)
	})
}

// handleDiscovery registers a method that needs the loaded records and nothing else.
func handleDiscovery[P, R any](method message.Method[P, R], handler func(*seq.Store, *Request, P) (R, error)) {
	handle(method, func(e *Engine, r *Request, params P) (reply R, err error) {
		store, err := e.loaded()
		if err != nil {
			return reply, err
		}
		return handler(store, r, params)
	})
}
