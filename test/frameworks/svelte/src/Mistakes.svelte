<script lang="ts"></script>

<ui-navbar menu="drawr"></ui-navbar>
<ui-navbar close-delay="soon"></ui-navbar>
<ui-navbar collapsed></ui-navbar>
<ui-navbar onui-toggle={(event) => event.detail.collapsed}></ui-navbar>
<ui-subnav open="yes"></ui-subnav>
<ui-col md="wide"></ui-col>
