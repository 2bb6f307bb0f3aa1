minimand: \tilde{S}_p^2
eq-marginal-risk: >-
  m_i = \frac{2}{T} \sum_{t=1}^{T} r_{it} \min\left(\sum_j w_j r_{jt},\ 0\right)
