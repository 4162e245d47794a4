'use client';

import { useEffect } from 'react';

export function Navgrid() {
  useEffect(() => void import('navgrid/auto'), []);
  return null;
}
