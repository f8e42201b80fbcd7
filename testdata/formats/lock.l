# A lock that any waiting process may take: safe, but a process can be overtaken forever.
let

pc :: {'idle', 'waiting', 'holding'}

keeps(i) = pc[i] = pc'[i]
only(i) = all1 j (j = i | keeps(j))

ask(i) = pc[i] = 'idle' & pc'[i] = 'waiting'
take(i) = pc[i] = 'waiting' & pc'[i] = 'holding' & ~(ex1 j pc[j] = 'holding')
drop(i) = pc[i] = 'holding' & pc'[i] = 'idle'
move(i) = only(i) & (ask(i) | take(i) | drop(i))

system = (all1 i pc[i] = 'idle') & alw ex1 i move(i)
fairness = all1 i alw ev (move(i) | ~guard(move(i)))

clash = system() & ev ex1 i ex1 j (i < j & pc[i] = 'holding' & pc[j] = 'holding')
starves = system() & fairness() & ~alw all1 i (pc[i] = 'waiting' => ev pc[i] = 'holding')
unused = system() & ~alw ev ex1 i pc[i] = 'holding'

in (clash())
