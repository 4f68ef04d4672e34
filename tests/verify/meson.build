unit_tests += {'verify': files(
)}

# Each claim is a test of its own. The test 'registry' keeps this list equal to 'ttr verify --list'.
claim_ids = [
  'area-closed-form',
  'area-formula',
  'binomial-theorem',
  'chebyshev-forms',
  'corollary-3.3',
  'corollary-3.4',
  'erratum-derivative',
  'erratum-dissipation',
  'erratum-example-2',
  'error-constant-order',
  'error-expansion',
  'example-1',
  'example-1-thresholds',
  'example-2',
  'fejer-form',
  'fejer-square',
  'lemma-3.8',
  'lemma-4.2',
  'lemma-4.3',
  'lemma-a.1',
  'lemma-a.2',
  'lemma-a.3',
  'lemma-a.4',
  'lemma-a.5',
  'limiting-cases',
  'power-closed-form',
  'proposition-3.6',
  'remark-3.2',
  'remark-3.5',
  'remark-3.7',
  'stability-sweep',
  'sup-conjecture',
  'table-1',
  'table-2',
  'table-3',
  'taylor-shift',
  'theorem-3.1',
  'theorem-3.1-proof',
  'theorem-4.1',
  'univalence',
]

foreach id : claim_ids
  test(id, ttr, args: ['verify', id], suite: 'paper', timeout: 600)
endforeach
test('registry', find_program('python3'), args: ['-B', files('registry.py'), ttr, claim_ids], suite: 'cli')
