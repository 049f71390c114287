{{/* Short enough for the longest suffix, and a valid name for a Service whatever the release's. */}}
{{- define "tacit.name" -}}
{{- $name := ternary .Release.Name (printf "%s-tacit" .Release.Name) (contains "tacit" .Release.Name) -}}
{{- $name = .Values.fullnameOverride | default $name | replace "." "-" -}}
{{- ternary $name (printf "tacit-%s" $name) (regexMatch "^[a-z]" $name) | trunc 53 | trimAll "-" -}}
{{- end }}

{{- define "tacit.instanceLabels" -}}
app.kubernetes.io/name: tacit
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "tacit.labels" -}}
{{ include "tacit.instanceLabels" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{/* The replicas, and not the pod of helm test. */}}
{{- define "tacit.selector" -}}
{{ include "tacit.instanceLabels" . }}
app.kubernetes.io/component: server
{{- end }}

{{- define "tacit.image" -}}
{{- $image := .Values.image -}}
{{- if $image.digest }}{{ $image.repository }}@{{ $image.digest }}
{{- else }}{{ $image.repository }}:{{ $image.tag | default .Chart.AppVersion }}
{{- end }}
{{- end }}

{{/* Two releases cannot share a database, so the pods of another image stop before the new ones start. */}}
{{- define "tacit.updateStrategy" -}}
{{- if .Values.updateStrategy }}{{ .Values.updateStrategy }}
{{- else -}}
{{- $installed := lookup "apps/v1" "Deployment" .Release.Namespace (include "tacit.name" .) -}}
{{- $images := list -}}
{{- range dig "spec" "template" "spec" "containers" list $installed }}{{ $images = append $images .image }}{{ end -}}
{{- ternary "RollingUpdate" "Recreate" (or (not $images) (has (include "tacit.image" .) $images)) -}}
{{- end }}
{{- end }}

{{- define "tacit.publicUrl" -}}
{{- $ingress := .Values.ingress -}}
{{- .Values.publicUrl | default (printf "%s://%s" (ternary "https" "http" $ingress.tls.enabled) $ingress.host) -}}
{{- end }}

{{/* What the replicas and the pod of helm test have in common. */}}
{{- define "tacit.podBasics" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  {{- toYaml .Values.podSecurityContext | nindent 2 }}
{{- with .Values.serviceAccountName }}
serviceAccountName: {{ quote . }}
{{- end }}
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ quote . }}
  {{- end }}
{{- end }}
{{- range $field := list "nodeSelector" "tolerations" }}
{{- with get $.Values $field }}
{{ $field }}:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}
{{- end }}
