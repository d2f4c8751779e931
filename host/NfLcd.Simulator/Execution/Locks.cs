namespace NfLcd.Simulator.Execution;

/// <summary>The objects that a board's threads have locked.</summary>
internal sealed class Locks(Scheduler scheduler)
{
    private readonly Dictionary<object, Holder> _held = new(ReferenceEqualityComparer.Instance);

    public void Enter(object target)
    {
        if (!_held.TryGetValue(target, out Holder? holder))
        {
            _held[target] = new Holder { Owner = scheduler.Running, Depth = 1 };
        }
        else if (holder.Owner == scheduler.Running)
        {
            holder.Depth++;
        }
        else
        {
            Queue(holder, scheduler.Running);
        }
    }

    public void Exit(object target)
    {
        if (!_held.TryGetValue(target, out Holder? holder) || holder.Owner != scheduler.Running)
        {
            throw new SynchronizationLockException();
        }

        if (--holder.Depth > 0)
        {
            return;
        }

        // As on nanoCLR the lock passes straight to the longest waiter, so a thread that locks in a loop starves no other.
        if (holder.Waiting?.TryDequeue(out Strand? next) == true)
        {
            (holder.Owner, holder.Depth) = (next, 1);
        }
        else
        {
            _held.Remove(target);
        }
    }

    /// <summary>Takes the running thread's locks along when it turns out, in mid-call, to be working for another board.</summary>
    public void MoveTo(Locks other)
    {
        foreach ((object target, Holder holder) in _held.Where(pair => pair.Value.Owner == scheduler.Running).ToList())
        {
            _held.Remove(target);
            for (int i = 0; i < holder.Depth; i++)
            {
                other.Enter(target);
            }
        }
    }

    private void Queue(Holder holder, Strand strand)
    {
        (holder.Waiting ??= new()).Enqueue(strand);
        scheduler.Wait(Nanoseconds.Never, () => holder.Owner == strand);
    }

    private sealed class Holder
    {
        public required Strand Owner { get; set; }

        public int Depth { get; set; }

        public Queue<Strand>? Waiting { get; set; }
    }
}
