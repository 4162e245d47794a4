<template>
  <ui-navbar menu="drawr" />
  <ui-navbar close-delay="soon" />
  <ui-navbar collapsed />
  <ui-navbar @ui-toggle="void $event.detail.collapsed" />
  <ui-subnav open="yes" />
  <ui-col md="wide" />
  <ui-column />
</template>
