'use client';

import { useEffect } from 'react';

export function Navgrid() {
  useEffect(() => void import('navgrid'), []);
  return null;
}
