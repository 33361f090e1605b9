package studio

import (
	"context"
	"sync"
)

// A mailbox holds only the latest of what one goroutine posts to it.
type mailbox[T comparable] chan T

func (m mailbox[T]) post(letter T) {
	select {
	case <-m:
	default:
	}
	m <- letter
}

// A task answers questions on its own goroutine. It passes over those that a newer one has overtaken.
type task[Question comparable, Answer any] struct {
	questions mailbox[Question]
	asked     Question

	mutex    sync.Mutex
	answered Question
	answer   Answer
}

func startTask[Question comparable, Answer any](life context.Context, wake func(), work func(Question) Answer) *task[Question, Answer] {
	t := &task[Question, Answer]{questions: make(mailbox[Question], 1)}
	go func() {
		for {
			select {
			case <-life.Done():
				return
			case question := <-t.questions:
				answer := work(question)
				t.mutex.Lock()
				t.answered, t.answer = question, answer
				t.mutex.Unlock()
				wake()
			}
		}
	}()
	return t
}

// ask returns at once, with the newest answer and whether that is to this very question.
func (t *task[Question, Answer]) ask(question Question) (answer Answer, fits bool) {
	if question != t.asked {
		t.asked = question
		t.questions.post(question)
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.answer, t.answered == question
}

// newest returns the last answer, whatever its question was.
func (t *task[Question, Answer]) newest() Answer {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.answer
}
